/// The registry entries by which COM and simulators find the server.
#pragma once

#include <cape_open.h>

namespace isenthalp::com {

/// `root` is HKEY_LOCAL_MACHINE or HKEY_CURRENT_USER. A registration that fails leaves nothing.
void register_server(HKEY root);
void unregister_server(HKEY root);

}  // namespace isenthalp::com
