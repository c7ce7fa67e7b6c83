package_files = [
  '__init__.py',
  '_arrays.py',
  '_codes.py',
  '_fields.py',
  '_foreign.py',
  '_listing.py',
  '_memory.py',
  '_native.py',
  '_networkx.py',
  '_questions.py',
  '_request.py',
  '_results.py',
  'gi.py',
  'py.typed',
]

c_directory = get_option('libdir')
if for_wheel
  python = import('python').find_installation(pure: false)
  python.install_sources(package_files, subdir: 'codequiv')
  c_directory = python.get_install_dir() / 'codequiv'
endif

# It exports the functions of codequiv.h alone. It is built here, beside copies of the package's
# files, so that the package also runs from a build directory.
exports = '-Wl,--version-script=' + meson.current_source_dir() / '../exports.map'
c_suffix = for_wheel ? 'so' : 'so.0'  # the number rises if codequiv.h ever breaks a program
libcodequiv_c = shared_library(
  'codequiv-c',
  link_whole: libcodequiv,
  link_args: compiler.get_supported_link_arguments(exports),
  dependencies: threads,
  name_suffix: c_suffix,
  install: true,
  install_dir: c_directory,
)

# The plain name serves the linker, the package, and programs that were linked before the SONAME
# had a version. Meson's soversion would make it no target of Ninja, and would refuse to install
# its link over the file of such a release. So it is a copy, which is linked once it is installed.
if not for_wheel
  libcodequiv_c = custom_target(
    input: libcodequiv_c,
    output: 'libcodequiv-c.so',
    command: ['install', '@INPUT@', '@OUTPUT@'],
    install: true,
    install_dir: c_directory,
  )
  meson.add_install_script(
    find_program('sh', native: true),
    '-c',
    'ln -sf "$0" "$DESTDIR$1"',
    'libcodequiv-c.' + c_suffix,
    get_option('prefix') / c_directory / 'libcodequiv-c.so',
  )
endif
c_build_directory = meson.current_build_dir()

foreach name : package_files
  configure_file(input: name, output: name, copy: true)
endforeach
