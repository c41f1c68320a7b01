#include "engine/interop/uppaal/uppaal_hooks.h"

namespace slotwise {
namespace {

/// UPPAAL's manual calls them special functions. `__ON_END__` and `__ON_DESTRUCT__` run once the answer is known,
/// so they are none of these.
bool isHook(std::string_view name)
{
    if (name.starts_with("__ON_") && name.ends_with("__"))
        return name != "__ON_END__" && name != "__ON_DESTRUCT__";
    while (name.starts_with('_'))
        name.remove_prefix(1);
    while (name.ends_with('_'))
        name.remove_suffix(1);
    return name == "before_update" || name == "after_update";
}

} // namespace

void reportHooks(const UppaalFile::Code& code, ModelSketch& sketch)
{
    for (const Syntax& part : code.parts) {
        if (part.kind != Syntax::Kind::Function)
            continue;
        const Syntax& name = part.name();
        if (isHook(name.word) && !part.body().parts.empty())
            sketch.unsupported(name.span,
                               Message::tr("the function '%1', which UPPAAL calls on its own").arg(name.word),
                               Message::tr("It runs only where the model calls it."));
    }
}

} // namespace slotwise
