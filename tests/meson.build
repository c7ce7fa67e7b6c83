support = static_library(
  'support',
  'fuzz/readers.cpp',
  'support/code_families.cpp',
  'support/families.cpp',
  'support/hulls.cpp',
  'support/later_forms.cpp',
  'support/naive.cpp',
  'support/scratch.cpp',
  'support/settings.cpp',
  'support/shell.cpp',
  'support/sparse_families.cpp',
  'support/stabilisers.cpp',
  'support/subjects.cpp',
  'support/table_graph.cpp',
  'support/varied_codes.cpp',
  cpp_args: [
    '-DCODEQUIV_SOURCE_ROOT="@0@"'.format(meson.project_source_root()),
    '-DCODEQUIV_SANITIZERS="@0@"'.format(get_option('b_sanitize')),
    '-DCODEQUIV_TOOLS="@0@"'.format(meson.project_build_root() / 'tools'),
  ],
  # Headers only: where GoogleTest comes as sources, each program compiles them.
  dependencies: [internal_dep, gtest.partial_dependency(compile_args: true, includes: true)],
  build_by_default: false,
)

suites = {
  'field': ['arithmetic', 'cgroup', 'elimination', 'kernels', 'matrix', 'product', 'rows'],
  'gi': ['census', 'few_generators', 'graph', 'known_group', 'partition', 'parts', 'search'],
  'lib': [
    'code/code',
    'maps/wider_groups',
    'invariants/algebraic',
    'invariants/implicit_projector',
    'invariants/projectors',
    'invariants/sparse',
    'invariants/words',
    'solve/extreme_fields',
    'solve/forms',
    'solve/image_match',
    'solve/one_word',
    'solve/policies',
    'solve/stopping',
    'solve/structured',
    'io/decoration',
    'io/formats',
    'io/fuzz',
    'io/graph_io',
    'io/packed',
    'io/pauli_reading',
    'io/printout',
    'io/prose',
    'io/reading',
    'io/writing',
    'api/any_code',
    'api/c_interface',
    'api/canonical',
    'api/equivalence',
    'api/rational',
    'api/stabiliser',
  ],
  'tools': ['classification', 'codequiv', 'codequiv_gi', 'manual', 'quantum', 'streams'],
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
    override_options: 'optimization=0',  # their time is spent in the library and the oracles
    build_by_default: false,
  )
  # The longest suite starts first, in shards that keep all cores busy.
  shards = suite == 'lib' ? 6 : 1
  foreach shard : range(shards)
    test(
      shards == 1 ? suite : '@0@-@1@'.format(suite, shard + 1),
      program,
      suite: suite,
      env: {'GTEST_TOTAL_SHARDS': shards.to_string(), 'GTEST_SHARD_INDEX': shard.to_string()},
      depends: tools,
      protocol: 'gtest',
      timeout: 1800,
      priority: topics.length(),
    )
  endforeach
  programs += program
endforeach

# An outside program could not link a sanitized or foreign library.
if get_option('b_sanitize') == 'none' and not meson.is_cross_build() and not meson.is_subproject()
  test('install', files('install/run'), args: meson.project_build_root(), depends: manuals, timeout: 900)
  # The system's interpreter is the one that has the system's NumPy.
  python = find_program('/usr/bin/python3', 'python3', required: false)
  if python.found()
    test(
      'python',
      python,
      args: files('python/run.py'),
      env: {'PYTHONPATH': meson.project_build_root() / 'tools/python'},
      depends: libcodequiv_c,
      protocol: 'gtest',
      timeout: 900,
    )
  endif
endif

if compiler.has_link_argument('-fsanitize=fuzzer-no-link')
  executable(
    'fuzzer',
    'fuzz/target.cpp',
    link_with: support,
    link_args: '-fsanitize=fuzzer',
    dependencies: [internal_dep, gtest],
    build_by_default: false,
  )
endif

alias_target('tests', programs, tools, manuals, libcodequiv_c)
