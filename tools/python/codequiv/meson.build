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
libcodequiv_c = shared_library(
  'codequiv-c',
  link_whole: libcodequiv,
  link_args: compiler.get_supported_link_arguments(exports),
  dependencies: threads,
  name_suffix: 'so',
  install: true,
  install_dir: c_directory,
)
foreach name : package_files
  configure_file(input: name, output: name, copy: true)
endforeach
