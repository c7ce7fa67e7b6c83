programs = [
  executable(
    'codequiv_bench',
    'field_bench.cpp',
    'paper_bench.cpp',
    dependencies: [internal_dep, google_benchmark, compiler.find_library('benchmark_main')],
    build_by_default: false,
  ),
  executable(
    'compare_hulls',
    'compare_hulls.cpp',
    '../tests/support/hulls.cpp',
    dependencies: internal_dep,
    build_by_default: false,
  ),
]

# The peers are optional, and their headers are not held to our warnings.
m4ri = dependency('m4ri', required: false, include_type: 'system')
nauty = dependency('nauty', required: false, include_type: 'system')
if m4ri.found() and nauty.found()
  programs += executable(
    'm4ri_nauty',
    'peers/m4ri_nauty.cpp',
    cpp_args: '-U_FILE_OFFSET_BITS',  # nauty.h defines it
    dependencies: [m4ri, nauty],
    build_by_default: false,
  )
endif

bliss = dependency('libbliss-cxx', required: false, include_type: 'system')
if nauty.found() and bliss.found()
  programs += executable(
    'compare_graphs',
    'compare_graphs.cpp',
    'peers/graph_peers.cpp',
    '../tests/support/families.cpp',
    cpp_args: '-U_FILE_OFFSET_BITS',
    dependencies: [internal_dep, nauty, bliss],
    build_by_default: false,
  )
endif

alias_target('benchmarks', programs)
