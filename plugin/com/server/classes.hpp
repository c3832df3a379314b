/// The classes that COM can create.
#pragma once

#include "plugin/com/core/object.hpp"

namespace isenthalp::com {

struct Category {
    const char* id;
    const char* description;
};

struct ServerClass {
    CLSID clsid;
    const char* prog_id;
    const char* title;
    const char* summary;
    std::vector<Category> categories;
    ComPtr<IDispatch> (*create)();
};

std::vector<ServerClass> server_classes();

}  // namespace isenthalp::com
