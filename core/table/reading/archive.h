// The zip archive of XML files that an .xlsx or .ods workbook is.
#pragma once

#include <QCoreApplication>
#include <QIODevice>
#include <QStringList>
#include <QXmlStreamReader>

#include <memory>
#include <set>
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
        bool isStart() const { return xml_.isStartElement(); }
        bool isEnd() const { return xml_.isEndElement(); }
        /// Moves to the end of the element that starts here.
        void skipElement();
        /// Some attribute of that name has that value, in whichever namespace.
        bool hasAttribute(QStringView name, QStringView value) const;
        bool isSet(QStringView name) const { return hasAttribute(name, u"1") || hasAttribute(name, u"true"); }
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

    /// The names of parts ignore case.
    bool contains(const QString& name) const { return names_.contains(name, Qt::CaseInsensitive); }
    [[noreturn]] void refuseAsDamaged() const;
    /// Throws if a cell would lie beyond the limits. Both count from 1.
    void checkPlace(qint64 row, qint64 column) const;
    /// Counts the bytes that repeated cells stand for against the limits, along with the length of their row.
    void countRepeated(std::size_t rowLength, quint64 bytes);

private:
    std::unique_ptr<QIODevice> openPart(const QString& name);
    void checkStop() const;

    std::unique_ptr<QuaZip> zip_;
    QString source_;
    std::stop_token stop_;
    QStringList names_;
    std::set<QString> verified_;
    quint64 repeatedBytes_ = 0;
};

} // namespace hullfit
