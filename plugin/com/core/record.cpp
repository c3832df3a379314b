#include "plugin/com/core/record.hpp"

#include <cstdint>
#include <cstring>

namespace isenthalp::com {
namespace {

constexpr std::string_view record_mark = "ISHC";
constexpr std::uint32_t record_version = 1;
/// Far above any real record, so that a damaged length cannot exhaust the host's memory.
constexpr std::uint32_t longest_record = 1U << 26;

template <class T>
std::string bytes_of(const T& value) {
    return {reinterpret_cast<const char*>(&value), sizeof value};
}

std::string with_length(const std::string& bytes) {
    return bytes_of(static_cast<std::uint32_t>(bytes.size())) + bytes;
}

std::uint32_t as_count(std::string_view bytes) {
    std::uint32_t count = 0;
    std::memcpy(&count, bytes.data(), sizeof count);
    return count;
}

std::string read_exactly(IStream& stream, ULONG count) {
    std::string bytes(count, '\0');
    for (ULONG done = 0; done < count;) {
        ULONG got = 0;
        if (FAILED(stream.Read(bytes.data() + done, count - done, &got)) || got == 0)
            throw Error(STG_E_READFAULT, "the saved data end too soon");
        done += got;
    }
    return bytes;
}

[[noreturn]] void refuse_length() {
    throw Error(STG_E_DOCFILECORRUPT, "a length in the saved data is wrong");
}

Texts split_fields(std::string_view rest) {
    const auto take = [&](std::size_t count) {
        if (count > rest.size()) refuse_length();
        return std::exchange(rest, rest.substr(count)).substr(0, count);
    };
    Texts fields;
    while (!rest.empty()) fields.emplace_back(take(as_count(take(4))));
    return fields;
}

}  // namespace

std::string encode_record(const CLSID& clsid, const Texts& fields) {
    std::string body;
    for (const std::string& field : fields) body += with_length(field);
    return std::string(record_mark) + bytes_of(record_version) + bytes_of(clsid) + with_length(body);
}

Texts read_record(const CLSID& clsid, IStream& stream) {
    if (read_exactly(stream, 4) != record_mark)
        throw Error(STG_E_INVALIDHEADER, "these data were not saved by Isenthalp");
    if (as_count(read_exactly(stream, 4)) != record_version)
        throw Error(STG_E_OLDDLL, "these data were saved by a later release of Isenthalp");
    if (read_exactly(stream, sizeof clsid) != bytes_of(clsid))
        throw Error(STG_E_INVALIDHEADER, "these data were saved by another kind of object");
    const std::uint32_t length = as_count(read_exactly(stream, 4));
    if (length > longest_record) refuse_length();
    return split_fields(read_exactly(stream, length));
}

}  // namespace isenthalp::com
