project(
  'codequiv',
  'cpp',
  version: '0.3.0',
  meson_version: '>=1.0',
  default_options: [
    'cpp_std=c++20',
    'buildtype=release',
    'b_ndebug=if-release',
    'warning_level=3',
    # Many files in one unit share the work on their headers, which more than halves a build.
    'unity=on',
    'unity_size=32',
  ],
)

compiler = meson.get_compiler('cpp')
flags = ['-Wconversion', '-Wsign-conversion', '-Wnon-virtual-dtor']
if compiler.get_id() == 'gcc' and compiler.version().version_compare('<13')
  flags += '-Wno-restrict'  # misfires on the concatenation of std::strings
endif
flags += '-fno-semantic-interposition'  # or position-independent code could not inline its own functions
add_project_arguments(compiler.get_supported_arguments(flags), language: 'cpp')

subdir('field')
subdir('gi')
subdir('lib')

public_headers = include_directories('field/include', 'gi/include', 'lib/include')
threads = dependency('threads')
standard = 'cpp_std=c++20'  # which a subproject would otherwise take from its parent

for_wheel = get_option('wheel')

libcodequiv = static_library(
  'codequiv',
  field_sources + gi_sources + lib_sources,
  cpp_args: '-DCODEQUIV_VERSION="@0@"'.format(meson.project_version()),
  include_directories: public_headers,
  dependencies: threads,
  override_options: standard,
  pic: true,
  install: not for_wheel,
)

codequiv_dep = declare_dependency(
  link_with: libcodequiv,
  include_directories: public_headers,
  dependencies: threads,
)
meson.override_dependency('codequiv', codequiv_dep)

subdir('tools/python/codequiv')
if for_wheel
  subdir_done()
endif

# For the tests and benchmarks, which also reach the layers' own headers.
internal_dep = declare_dependency(
  include_directories: include_directories('.'),
  dependencies: codequiv_dep,
)

foreach layer : ['field', 'gi', 'lib']
  install_subdir(layer / 'include/codequiv', install_dir: get_option('includedir'))
endforeach
import('pkgconfig').generate(libcodequiv, description: 'Equivalence of linear codes')
# Meson derives no flags from a library with a suffix of its own, so both files get their paths here.
import('pkgconfig').generate(
  name: 'codequiv-c',
  libraries: ['-L${c_libdir}', '-lcodequiv-c'],
  extra_cflags: '-I${c_includedir}',
  variables: {'c_libdir': '${libdir}', 'c_includedir': '${includedir}'},
  uninstalled_variables: {
    'c_libdir': c_build_directory,
    'c_includedir': meson.current_source_dir() / 'lib/include',
  },
  description: 'Equivalence of linear codes, from C',
)

subdir('tools')

# A project that takes this one in builds its tests and benchmarks only on request.
gtest = dependency(
  'gtest',
  main: true,
  include_type: 'system',  # a cross build compiles its sources, which are not held to our warnings
  required: get_option('tests').disable_auto_if(meson.is_subproject()),
)
if gtest.found()
  subdir('tests')
endif

google_benchmark = dependency(
  'benchmark',
  required: get_option('benchmarks').disable_auto_if(meson.is_subproject()),
)
if google_benchmark.found()
  subdir('bench')
endif
