support = static_library(
  'support',
  'support/code_families.cpp',
  'support/families.cpp',
  'support/hulls.cpp',
  'support/naive.cpp',
  'support/scratch.cpp',
  'support/settings.cpp',
  'support/shell.cpp',
  'support/table_graph.cpp',
  cpp_args: [
    '-DCODEQUIV_SOURCE_ROOT="@0@"'.format(meson.project_source_root()),
    '-DCODEQUIV_TOOLS="@0@"'.format(meson.project_build_root() / 'tools'),
  ],
  dependencies: [internal_dep, gtest],
  build_by_default: false,
)

suites = {
  'field': ['arithmetic', 'elimination', 'kernels', 'matrix', 'product', 'rows'],
  'gi': ['census', 'graph', 'partition', 'search'],
  'lib': [
    'canonical',
    'code',
    'equivalence',
    'formats',
    'graph_io',
    'implicit_projector',
    'printout',
    'rational',
    'reading',
    'refiner',
    'structured',
    'words',
    'writing',
  ],
  'tools': ['classification', 'codequiv', 'codequiv_gi'],
}

programs = []
foreach suite, topics : suites
  sources = []
  foreach topic : topics
    sources += suite / topic + '_test.cpp'
  endforeach
  program = executable(
    suite + '_tests',
    sources,
    link_with: support,
    dependencies: [internal_dep, gtest],
    build_by_default: false,
  )
  test(suite, program, depends: tools, protocol: 'gtest', timeout: 900)
  programs += program
endforeach

alias_target('tests', programs, tools)
