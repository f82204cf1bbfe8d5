#!/usr/bin/env bash
# Installs the Debian packages that the tests and the other platforms need, unless they are all there.
source "$(dirname "$0")/common.sh"

packages=(
    # An OpenCL device, and a simulator that checks a kernel's memory accesses.
    pocl-opencl-icd oclgrind
    # Other programs, which read our files and make files for us to read.
    gdal-bin openexr imagemagick assimp-utils zip gzip
    # A decoder for Sixel pictures, and a terminal that tests can type into.
    libsixel-bin tmux
    # Compilers for exported C.
    gcc g++ clang libc6-dev
    # Compilers for exported shaders, and Mesa to run them.
    glslang-tools spirv-cross libegl-dev libgles-dev libegl-mesa0 libgl1-mesa-dri
    # Remoting, and installing from a clone.
    openssh-server git
    # Windows. The script command of bsdutils gives PowerShell a terminal.
    wine wine64 bsdutils
    # Arm64.
    qemu-user libc6-arm64-cross libstdc++6-arm64-cross libgcc-s1-arm64-cross
)

installed=$(dpkg-query -W -f '${Status}\n' "${packages[@]}" 2>/dev/null | grep -c 'ok installed' || true)
if ((installed == ${#packages[@]})); then
    exit 0
fi

as_root=()
if (($(id -u) != 0)); then
    as_root=(sudo)
fi

"${as_root[@]}" apt-get update -qq
"${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${packages[@]}"
