#include "plugin/com/server/registration.hpp"

#include "plugin/com/core/class_ids.hpp"
#include "plugin/com/core/module.hpp"
#include "plugin/com/package/package_files.hpp"
#include "plugin/com/server/classes.hpp"

namespace isenthalp::com {
namespace {

/// Marks a category that we had to create, as against one that another vendor's installer did.
constexpr const char* ownership_mark = "CreatedByIsenthalp";

/// The keys below Software\Classes.
class Classes {
public:
    explicit Classes(HKEY root) : root_(root) {}

    void write(const std::string& key, const std::string& name, const std::string& value) const {
        const std::wstring data = widen(value);
        check(RegSetKeyValueW(root_, path(key).c_str(), widen(name).c_str(), REG_SZ, data.c_str(),
                              static_cast<DWORD>((data.size() + 1) * sizeof(wchar_t))),
              key);
    }

    bool has_key(const std::string& key, REGSAM view = 0) const {
        HKEY handle = nullptr;
        if (RegOpenKeyExW(root_, path(key).c_str(), 0, KEY_READ | view, &handle) != ERROR_SUCCESS)
            return false;
        RegCloseKey(handle);
        return true;
    }

    bool has_value(const std::string& key, const std::string& name) const {
        return RegGetValueW(root_, path(key).c_str(), widen(name).c_str(), RRF_RT_ANY, nullptr, nullptr,
                            nullptr) == ERROR_SUCCESS;
    }

    void remove(const std::string& key) const {
        if (has_key(key)) check(RegDeleteTreeW(root_, path(key).c_str()), key);
    }

    /// Windows refuses to delete a key that has subkeys.
    void remove_if_empty(const std::string& key) const { RegDeleteKeyW(root_, path(key).c_str()); }

private:
    static std::wstring path(const std::string& key) { return widen("Software\\Classes\\" + key); }
    static void check(LSTATUS status, const std::string& key) {
        if (status != ERROR_SUCCESS)
            throw Error(HRESULT_FROM_WIN32(status), "the registry key " + key + " cannot be changed");
    }

    HKEY root_;
};

std::string clsid_text(const CLSID& clsid) {
    wchar_t text[39];
    StringFromGUID2(clsid, text, static_cast<int>(std::size(text)));
    return narrow(text);
}

std::string class_key(const CLSID& clsid) { return "CLSID\\" + clsid_text(clsid); }

std::string category_key(const Category& category) {
    return std::string("Component Categories\\") + category.id;
}

void describe(const Classes& classes, const std::string& owner, const std::string& name,
              const std::string& description) {
    const std::string key = owner + "\\CapeDescription";
    classes.write(key, "Name", name);
    classes.write(key, "Description", description);
    classes.write(key, "CapeVersion", "1.1");
    classes.write(key, "ComponentVersion", ISENTHALP_RELEASE);
    classes.write(key, "About", "Isenthalp " ISENTHALP_RELEASE);
    classes.write(key, "VendorURL", "");
    classes.write(key, "HelpURL", "");
}

void register_class(const Classes& classes, const ServerClass& type) {
    const std::string key = class_key(type.clsid);
    classes.write(key, "", type.title);
    classes.write(key + "\\InprocServer32", "", narrow(module_path().c_str()));
    classes.write(key + "\\InprocServer32", "ThreadingModel", "Both");
    classes.write(key + "\\ProgID", "", type.prog_id);
    classes.write(key + "\\VersionIndependentProgID", "", type.prog_id);
    classes.write(type.prog_id, "", type.title);
    classes.write(std::string(type.prog_id) + "\\CLSID", "", clsid_text(type.clsid));
    describe(classes, key, type.title, type.summary);
    for (const Category& category : type.categories) {
        classes.write(key + "\\Implemented Categories\\" + category.id, "", "");
        if (classes.has_key(category_key(category))) continue;
        classes.write(category_key(category), "409", category.description);  // the locale id of English
        classes.write(category_key(category), ownership_mark, "");
    }
}

}  // namespace

void register_server(HKEY root) {
    const Classes classes(root);
    try {
        for (const ServerClass& type : server_classes()) register_class(classes, type);
        for (const PackageSource& package : ready_packages()) {
            describe(classes, class_key(manager_clsid) + "\\PropertyPackages\\" + package.name, package.name,
                     package.open()->description());
        }
    } catch (const Error&) {
        unregister_server(root);
        throw;
    }
}

void unregister_server(HKEY root) {
    const Classes classes(root);
    for (const ServerClass& type : server_classes()) {
        const std::string key = class_key(type.clsid);
        classes.remove(key);
        // The 32- and 64-bit servers have a CLSID key each, and share the others.
        if (classes.has_key(key, KEY_WOW64_32KEY) || classes.has_key(key, KEY_WOW64_64KEY)) continue;
        classes.remove(type.prog_id);
        for (const Category& category : type.categories) {
            if (classes.has_value(category_key(category), ownership_mark))
                classes.remove(category_key(category));
        }
    }
    classes.remove_if_empty("CLSID");
    classes.remove_if_empty("Component Categories");
}

}  // namespace isenthalp::com
