# The sources of each folder, in the order of the stack.
folders = {
  'base': ['sampler'],
  'code': ['code', 'evaluation_points', 'hull', 'map_check', 'projector', 'rational_matrix',
    'scalar_free_product', 'schur_product', 'systematic_form'],
  'code/qubits': ['paulis', 'qubit_echelon', 'stabiliser_code'],
  'maps': ['anchors', 'coloured_codes', 'column_classes', 'map_group', 'product_choice',
    'whole_maps'],
  'maps/groups': ['cliffords', 'local_form', 'marks', 'permutations', 'scalings'],
  'maps/reductions': ['linear_image', 'repeats', 'summands'],
  'invariants': ['facts'],
  'invariants/derived': ['block_tower', 'code_closure'],
  'invariants/projectors': ['anchored_projector', 'code_projector', 'implicit_projector', 'stage'],
  'invariants/qubits': ['letters', 'pauli_sides', 'pauli_words'],
  'invariants/relations': ['character_transform', 'coset_table', 'support_counts',
    'words_through_base'],
  'invariants/sparse': ['check_store', 'clusters', 'sparse_sides', 'word_graph'],
  'invariants/splitters': ['common_neighbours', 'incidence', 'letter_incidence', 'projectors',
    'qubit_anchors', 'reed_solomon', 'relation_splits', 'root_colours'],
  'invariants/steps': ['cross_ratios', 'derivations', 'projections', 'strings', 'switching_classes',
    'tables', 'words'],
  'invariants/words': ['block', 'complete_words', 'hyperplanes', 'information_sets',
    'labelled_words', 'matching', 'multiples', 'sampled_words', 'support_walk', 'walks',
    'word_pool', 'word_supply'],
  'solve': ['pair_search', 'pieces', 'solver', 'twists'],
  'solve/policies': ['form_2', 'form_3', 'live'],
  'solve/search': ['account', 'code_search', 'code_structure', 'image_pair', 'projector_graph',
    'root'],
  'solve/short_cuts': ['given_rows', 'guessed_coordinates', 'guessed_rows', 'one_word', 'samples',
    'set_plan'],
  'io': ['reading', 'result', 'settings', 'sink', 'source', 'tokens', 'unicode', 'writing'],
  'io/formats': ['alist', 'cqm', 'item_runs', 'latex', 'leon', 'matrix_market', 'npy', 'npy_array',
    'npz', 'q_extension', 'quasi_cyclic', 'recognise', 'scipy_sparse', 'xxh64'],
  'io/graphs': ['dimacs', 'drawing', 'png', 'reader', 'six_bit'],
  'io/packed': ['crc32', 'gzip', 'inflate', 'zip'],
  'io/paulis': ['circuit', 'graph_states', 'pauli_blocks', 'pauli_line', 'pauli_reader',
    'pauli_writer', 'recognise', 'supports'],
  'io/printouts': ['brackets', 'list', 'printed_matrix', 'printout_reader', 'statements'],
  'io/prose': ['field_expressions', 'field_phrases', 'footprint', 'lost_rows', 'mentions',
    'polynomials', 'words'],
  'io/rows': ['fields', 'moduli', 'notation', 'row_collector', 'row_parser'],
  'io/text': ['interlude', 'line', 'panels', 'table', 'text_reader', 'text_writer'],
  'api': ['any_code', 'canonical', 'canonical_hash', 'decide', 'rational', 'stabiliser', 'verify',
    'version'],
  'api/c': ['calls', 'objects', 'questions', 'results'],
  'api/random': ['random', 'self_orthogonal', 'stabiliser'],
}

lib_sources = []
foreach folder, names : folders
  foreach name : names
    lib_sources += files(folder / name + '.cpp')
  endforeach
endforeach
