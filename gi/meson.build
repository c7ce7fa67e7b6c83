gi_sources = files(
  'dense/bit_kernels.cpp',
  'dense/dense_graph.cpp',
  'dense/strips.cpp',
  'group/decimal.cpp',
  'group/stabiliser_chain.cpp',
  'partition/partition.cpp',
  'partition/refinement.cpp',
  'search/cursor.cpp',
  'search/prober.cpp',
  'search/search.cpp',
  'search/structure.cpp',
  'search/tree.cpp',
)
