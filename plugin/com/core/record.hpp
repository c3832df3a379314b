/// How an object lies in a host's saved case. Numbers have four bytes, the lowest first.
///
///     "ISHC", the version (1), the object's CLSID, the length of all that follows,
///     then for each field its length and its UTF-8 text.
///
/// The format is the same for 32 and 64 bits.
#pragma once

#include "plugin/com/core/variant.hpp"

namespace isenthalp::com {

std::string encode_record(const CLSID& clsid, const Texts& fields);

/// Reads one record and not a byte more, as the host's own data may follow.
Texts read_record(const CLSID& clsid, IStream& stream);

}  // namespace isenthalp::com
