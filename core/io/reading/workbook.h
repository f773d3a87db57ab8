// The sheets of an .xlsx or .ods workbook, as records.
#pragma once

#include "core/io/reading/record.h"

#include <QCoreApplication>
#include <QIODevice>
#include <QStringList>
#include <QXmlStreamReader>

#include <stop_token>

class QuaZip;

namespace hullfit {

/// Everything here throws `InputError`.
class Archive {
    Q_DECLARE_TR_FUNCTIONS(Workbook)

public:
    /// One XML file of the archive. Only one can be open at a time.
    class Part {
    public:
        Part(Archive& archive, const QString& name);

        /// Moves to the next token. Returns false at the end.
        bool next();
        bool isStartOf(QStringView name) const { return xml_.isStartElement() && xml_.name() == name; }
        bool isEndOf(QStringView name) const { return xml_.isEndElement() && xml_.name() == name; }
        /// By its name without the prefix.
        QString attribute(QStringView name) const;
        /// Adds the current token to `text` if it is character data.
        void collectText(QString& text) const;

    private:
        Archive* archive_;
        std::unique_ptr<QIODevice> file_;
        QXmlStreamReader xml_;
    };

    Archive(QIODevice& device, QString source, std::stop_token stop);
    ~Archive();
    Q_DISABLE_COPY_MOVE(Archive)

    bool contains(const QString& name) const { return names_.contains(name); }
    [[noreturn]] void refuseAsDamaged() const;
    /// Throws if a cell would lie beyond the limits. Both count from 1.
    void checkPlace(qint64 row, qint64 column) const;
    /// Counts the bytes that repeated cells stand for against the limits, along with the length of their row.
    void countRepeated(std::size_t rowLength, quint64 bytes);

private:
    std::unique_ptr<QuaZip> zip_;
    QString source_;
    std::stop_token stop_;
    QStringList names_;
    quint64 repeatedBytes_ = 0;
};

class Workbook {
public:
    Workbook() = default;
    Q_DISABLE_COPY_MOVE(Workbook)
    virtual ~Workbook() = default;

    virtual QStringList sheets() const = 0;
    /// Numbers and dates come spelt so that no convention can misread them.
    virtual std::unique_ptr<RecordSource> open(qsizetype sheet) = 0;
};

std::unique_ptr<Workbook> openXlsx(Archive& archive);
std::unique_ptr<Workbook> openOds(Archive& archive);

/// A spreadsheet stores doubles, often with 17 digits. The shortest text that reads back to one is what was typed.
std::string spellStoredNumber(const QString& stored);

} // namespace hullfit
