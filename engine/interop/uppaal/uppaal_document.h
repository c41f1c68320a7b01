#pragma once

#include "engine/interop/common/xml.h"

namespace slotwise {

struct UppaalLabels {
    std::vector<std::string> guard = {};
    std::string synchronisation = {};
    std::vector<std::string> assignment = {};
    std::string comments = {};
    std::vector<std::string> select = {};
};

/// A file of UPPAAL's in the making. Locations and edges go to the last template, in which locations count from 0.
class UppaalDocument {
public:
    UppaalDocument();

    void addTemplate(const std::string& name, const std::string& parameters, const std::string& declarations);
    pugi::xml_node addLocation(const std::string& name, const std::string& invariant, Point at);
    /// After its locations, and before its edges.
    void setInitial(std::size_t location);
    void addTransition(std::size_t source, std::size_t target, const UppaalLabels& labels,
                       std::vector<Point> nails = {});
    /// After the templates, and before the queries.
    void setSystem(const std::string& declarations, const std::string& system);
    void addQuery(const std::string& formula, const std::string& comment);

    std::string text() const { return toText(document_); }

private:
    std::string idOf(std::size_t location) const { return "id" + std::to_string(firstId_ + location); }

    pugi::xml_document document_;
    pugi::xml_node root_;
    pugi::xml_node template_;
    std::vector<Point> points_; ///< by id
    std::size_t firstId_ = 0;   ///< of the last template
};

/// Those that cannot be names there.
std::set<std::string> wordsOfUppaal();

} // namespace slotwise
