# shellcheck shell=bash
# The steps of a cross-build for Windows, which the scripts share. Source this file.
# shellcheck source=cmake/prerequisites.sh
source "$(dirname "${BASH_SOURCE[0]}")/../prerequisites.sh"

windows=$root/build-windows
declare -A architectures=([win64]=x86_64 [win32]=i686)

# Debian has no mingw build of TinyXML-2. Its source comes from the archive that apt already uses,
# through lists of our own, so that the system's stay as they are.
fetch_tinyxml2() {
    [[ ! -f $windows/tinyxml2/tinyxml2.cpp ]] || return 0
    local private=$windows/apt
    rm -rf "$private" && mkdir -p "$private/lists/partial" "$private/cache" "$windows/tinyxml2"
    # shellcheck disable=SC2016
    apt-get indextargets --no-release-info --format 'deb-src $(REPO_URI) $(RELEASE) main' 'Component: main' \
        "Release: $(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)" | sort -u >"$private/sources.list"
    local options=(-qq -o "Dir::Etc::SourceList=$private/sources.list" -o Dir::Etc::SourceParts=-
                   -o "Dir::State::Lists=$private/lists" -o "Dir::Cache=$private/cache")
    (cd "$private" && apt-get "${options[@]}" update && apt-get "${options[@]}" source --download-only tinyxml2) >&2
    tar -xf "$private"/tinyxml2_*.orig.tar.* -C "$windows/tinyxml2" --strip-components=1
    rm -rf "$private"
}

# configure_windows TYPE PLATFORM [CMAKE OPTION...] sets up $windows/TYPE-PLATFORM.
# TYPE is Release, or None for no optimisation. PLATFORM is win64 or win32.
configure_windows() {
    fetch_tinyxml2
    cmake -S "$root" -B "$windows/$1-$2" --toolchain "$root/cmake/mingw/toolchain.cmake" --log-level=WARNING \
        -DMINGW_ARCHITECTURE="${architectures[$2]}" -DISENTHALP_TINYXML2_SOURCE="$windows/tinyxml2" \
        -DCMAKE_BUILD_TYPE="$1" -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0 \
        -DISENTHALP_INSTALL=OFF "${@:3}" >/dev/null
}

# zip_windows TYPE PLATFORM builds what a user gets, and packs it in the build folder.
zip_windows() {
    local build=$windows/$1-$2 name folder
    cmake --build "$build" --parallel "$jobs" --target isenthalp isenthalp_com isenthalp_host >&2
    name=isenthalp-$(sed -n 's/^CMAKE_PROJECT_VERSION:STATIC=//p' "$build/CMakeCache.txt")-$2
    rm -rf "$build"/isenthalp-*
    mkdir -p "$build/$name"/{licenses,packages}
    cp -r "$build"/bin/{isenthalp.dll,isenthalp.exe,isenthalp_cape_open.dll} \
        "$root"/{LICENSE,NOTICE,docs/cape-open.md,plugin/include} "$build/$name"
    cp "$root"/plugin/com/ready/*.xml "$build/$name/packages"
    # The binaries hold code of these.
    for folder in /usr/share/doc/{gcc-mingw-w64-base,mingw-w64-common,nlohmann-json3-dev} \
        /usr/share/doc/lib{boost1.*,cxxopts,eigen3,fmt,tinyxml2}-dev; do
        cp "$folder/copyright" "$build/$name/licenses/${folder##*/}.txt"
    done
    (cd "$build" && zip -qr "$name.zip" "$name")
}
