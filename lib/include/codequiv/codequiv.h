/* The C interface, for Python, Julia, GAP and any other language that can call C. docs/c.md has an
 * example. Link with libcodequiv-c.
 *
 * There are three kinds of handle, each freed by its own function, which also takes null:
 *   a call     holds options, a stop request and the latest error. One thread uses it at a time.
 *   an object  is a code or a graph. It never changes, so threads may share it.
 *   a result   holds texts, lists of numbers and objects. It never changes either.
 *
 * A function that returns a status sets its last argument only on CODEQUIV_OK. No exception leaves
 * any function, and none keeps a pointer that it was given. Coordinates count from 0. */
#ifndef CODEQUIV_CODEQUIV_H
#define CODEQUIV_CODEQUIV_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct codequiv_call codequiv_call;
typedef struct codequiv_object codequiv_object;
typedef struct codequiv_result codequiv_result;

/* 2 and 3 mean what they do as the tools' exit statuses. */
typedef enum codequiv_status {
  CODEQUIV_OK = 0,
  CODEQUIV_BAD_INPUT = 2,
  CODEQUIV_UNDECIDED = 3, /* Stopped, or out of time or memory. Never a claim about the codes. */
  CODEQUIV_FAILURE = 4    /* A fault of the library or of the system. */
} codequiv_status;

const char* codequiv_version(void);

/* Calls. */

/* Null if memory has run out. */
codequiv_call* codequiv_call_new(void);
void codequiv_call_free(codequiv_call* call);

/* Sets an option of the tools, named without its dashes, for all later functions on this call:
 *   for making objects:  field, modulus, parity-check, transpose, symplectic, and for files also
 *                        lift, format, blank-lines
 *   for results:         group, form, method
 *   for both:            timeout (seconds, for each function), memory-limit (bytes), threads,
 *                        backend
 *
 * A switch takes "0" or "1". The default form is 3 for codes, and 1 for graphs. */
codequiv_status codequiv_set(codequiv_call* call, const char* option, const char* value);

/* One call serves many functions, so an option may be set that some of them do not read. If the
 * function ("equiv", "aut", "canon", "classify" or "verify") would treat this object as if the
 * option ("group", "form" or "method") had not been set, this says why, and else it is null. The
 * text is for people, and stays valid. */
const char* codequiv_ignored(const codequiv_call* call, const char* option, const char* function,
                             const codequiv_object* object);

/* From any thread: the running function on this call, and every later one, ends as undecided. */
void codequiv_stop(codequiv_call* call);

/* The cause of the latest status other than CODEQUIV_OK. Valid until the call is used again. */
const char* codequiv_error(const codequiv_call* call);

/* Objects. An entry is an element of the field as in files, or the negative of one. */

/* Entry (i, j) is at data + i row_stride + j column_stride, in bytes. `type` is as in NumPy: "|b1",
 * "|u1", "<i8", ">f8" and so on. */
codequiv_status codequiv_dense(codequiv_call* call, const void* data, const char* type, size_t rows,
                               size_t columns, ptrdiff_t row_stride, ptrdiff_t column_stride,
                               codequiv_object** code);
/* Entry (row[e], column[e]) is value[e], for e < count. No place may have two that are not zero. */
codequiv_status codequiv_sparse(codequiv_call* call, size_t rows, size_t columns, size_t count,
                                const int64_t* row, const int64_t* column, const int64_t* value,
                                codequiv_object** code);
/* A code over Q, row by row, from entries such as "-7" and "22/7". */
codequiv_status codequiv_rational(codequiv_call* call, const char* const* entries, size_t rows,
                                  size_t columns, codequiv_object** code);
/* A stabiliser code, from strings such as "XZZXI" and "-X_Z". */
codequiv_status codequiv_paulis(codequiv_call* call, const char* const* strings, size_t count,
                                codequiv_object** code);
/* The stabiliser code whose X and Z checks are the rows of two binary codes, as they were given. */
codequiv_status codequiv_css(codequiv_call* call, const codequiv_object* x,
                             const codequiv_object* z, codequiv_object** code);
/* Linear codes under one map, as with --and. */
codequiv_status codequiv_join(codequiv_call* call, const codequiv_object* a,
                              const codequiv_object* b, codequiv_object** code);
/* Arc e goes from from[e] to to[e]. An edge is an arc each way. Null weights are all 1, and null
 * colours all 0. */
codequiv_status codequiv_graph(codequiv_call* call, size_t order, const int64_t* colours,
                               size_t count, const int64_t* from, const int64_t* to,
                               const int64_t* weight, codequiv_object** graph);
void codequiv_object_free(codequiv_object* object);

/* Results. Each comment lists the keys.
 *
 * Map i of a result is "permutation" i, "scalars" i, "frobenius" i (a list of one number) and the
 * text "cliffords" i (two letters for each qubit). Those that its group lacks are empty. */

/* "objects": all the codes of a file, or all its graphs. For each code, a text "format". */
codequiv_status codequiv_read(codequiv_call* call, const char* path, codequiv_result** result);
codequiv_status codequiv_read_graphs(codequiv_call* call, const char* path,
                                     codequiv_result** result);
/* Texts "kind" ("linear", "rational", "stabiliser" or "graph"), "field" and "modulus". Lists
 * "length" and, with a number for each joined code, "parity_check". */
codequiv_status codequiv_describe(codequiv_call* call, const codequiv_object* object,
                                  codequiv_result** result);
/* Lists "rows": those of a linear code as they were given, and then those of any joined to it, or
 * (X | Z). For a graph, "colours" and "arcs" (start, end, weight), to be read as int64_t. */
codequiv_status codequiv_entries(codequiv_call* call, const codequiv_object* object,
                                 codequiv_result** result);
/* Text "digest": a SHA-256 that two codes over finite fields share exactly if they have the same
 * field and words, whichever rows gave them. Joined codes count in their order, and Pauli strings
 * without their signs. It costs an elimination. Do not store it: later releases may change it. */
codequiv_status codequiv_digest(codequiv_call* call, const codequiv_object* code,
                                codequiv_result** result);

/* Of two codes, or of two graphs. Texts "verdict" ("equivalent" or "inequivalent") and "method",
 * and then either map 0, which carries a onto b, or the text "reason". */
codequiv_status codequiv_equiv(codequiv_call* call, const codequiv_object* a,
                               const codequiv_object* b, codequiv_result** result);
/* Text "order", in decimal. A map for each generator, and lists "orbits". */
codequiv_status codequiv_aut(codequiv_call* call, const codequiv_object* object,
                             codequiv_result** result);
/* Text "hash", the canonical form in "objects", and map 0 onto that. */
codequiv_status codequiv_canon(codequiv_call* call, const codequiv_object* object,
                               codequiv_result** result);
/* For each class, a text "hash" and a list "members" of places among the codes. Map i carries code
 * i onto the first of its class. */
codequiv_status codequiv_classify(codequiv_call* call, const codequiv_object* const* codes,
                                  size_t count, codequiv_result** result);
/* Sets `verified` to 1 if the map is in the group and carries code a onto code b, and else to 0.
 * `scalars` has `length` numbers. It and `cliffords` may be null. */
codequiv_status codequiv_verify(codequiv_call* call, const codequiv_object* a,
                                const codequiv_object* b, size_t length,
                                const uint64_t* permutation, const uint64_t* scalars,
                                unsigned frobenius, const char* cliffords, int* verified);

/* How many texts, lists or objects have this key. */
size_t codequiv_count(const codequiv_result* result, const char* key);
/* Null if there is none such. Texts and lists are valid for as long as the result. */
const char* codequiv_text(const codequiv_result* result, const char* key, size_t index);
const uint64_t* codequiv_list(const codequiv_result* result, const char* key, size_t index,
                              size_t* length);
/* A new handle, which the caller frees. */
codequiv_object* codequiv_take(const codequiv_result* result, size_t index);
void codequiv_result_free(codequiv_result* result);

#ifdef __cplusplus
}
#endif

#endif
