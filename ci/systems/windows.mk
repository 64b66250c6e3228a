# Windows, with MinGW-w64. Only gtfcheck.exe is built, and it needs no DLL but the system's own.

HOST_FOLDER := windows
EXE := .exe
FEATURES := -D__USE_MINGW_ANSI_STDIO=1 -D_WIN32_WINNT=0x0A00
PACKAGE_INCLUDES := $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags-only-I jansson libpng))
override LDFLAGS += $(shell $(PKG_CONFIG) --libs-only-L jansson libpng)
override STATIC := -static -Wl,--stack,8388608

# gcc may spill an AVX register to a stack slot that Windows has not aligned for it.
LIBRARY_FLAGS := -Wa,-muse-unaligned-vector-move
