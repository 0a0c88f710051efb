/* Kuzure splits, tags and normalises Japanese as people type it. The model is inside the library.
 *
 * Text is UTF-8. Each line of a text is analysed on its own, and a line break is a token.
 * A call that can fail returns a kuzure_status, and then kuzure_error() says why. Its results are then zero.
 * The library cannot be unloaded, and a child of fork() must not call its parent's copy: see docs/c.md. */
#ifndef KUZURE_H
#define KUZURE_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum kuzure_status {
    KUZURE_OK = 0,
    KUZURE_BAD_ARGUMENT = 1, /* a null pointer, bad UTF-8, a text over 64 MiB, an unknown option or value */
    KUZURE_BAD_FILE = 2,     /* a model, a dictionary or a list that cannot be used */
    KUZURE_NO_MEMORY = 3,
    KUZURE_FAULT = 4         /* a fault in Kuzure */
} kuzure_status;

/* A model and its options. Once it is set up, any number of threads may make workers from it. */
typedef struct kuzure_analyzer kuzure_analyzer;

/* Scratch memory, for one thread at a time. It owns its results, which last until its next call. */
typedef struct kuzure_worker kuzure_worker;

/* A NUL follows the bytes, so `data` is a C string unless the text had a NUL of its own. */
typedef struct kuzure_string {
    const char *data;
    size_t length;
} kuzure_string;

/* A part that does not apply is "*". A worker gives one address for each tag, valid until the worker is freed. */
typedef struct kuzure_pos {
    const char *tag, *sub_tag, *conjugation_type, *conjugation_form;
} kuzure_pos;

typedef struct kuzure_token {
    kuzure_string surface; /* as typed */
    kuzure_string lemma;   /* the dictionary form of the normal form */
    kuzure_string key;     /* the same for each spelling and form of a word: what to count and search by */
    kuzure_string reading; /* of the normal form; "*" if it is not known */
    kuzure_string normal;  /* as a dictionary would spell it; it may be empty */
    size_t start, end;     /* in bytes, from the start of its text */
    const kuzure_pos *pos;
    size_t unknown;        /* 1 if it is in no dictionary, else 0 */
} kuzure_token;

typedef struct kuzure_tokens {
    const kuzure_token *items;
    size_t count;
    const size_t *text_ends; /* for each text, the index that follows its last token */
    size_t text_count;
} kuzure_tokens;

/* The version, as "0.1.0". */
const char *kuzure_version(void);

/* Why this thread's last failed call failed, in one line. Valid until its next failure. */
const char *kuzure_error(void);

/* Opens the model at a path, or the built-in one if `model` is NULL. */
kuzure_status kuzure_open(const char *model, kuzure_analyzer **analyzer);

/* Sets an option for the workers made from now on:
 *   "level"   "none", "spelling" or "standard"
 *   "method"  as for --method
 *   "off"     one more kind of variant to leave alone, as for --off */
kuzure_status kuzure_set(kuzure_analyzer *analyzer, const char *option, const char *value);

/* Adds the contents of a file, in any usual encoding, to a list. `name` stands for the file in errors.
 *   "user-dict"  your own words        "prefer"  spellings that kuzure_unify keeps
 *   "names"      people's names        "ignore"  words that it leaves alone
 *                                      "rules"   lines of `a → b` for it to follow */
kuzure_status kuzure_add(kuzure_analyzer *analyzer, const char *list, const char *name, const char *bytes,
                         size_t length);

/* A worker may outlive its analyzer. */
kuzure_status kuzure_new_worker(const kuzure_analyzer *analyzer, kuzure_worker **worker);

/* Both accept NULL. */
void kuzure_close(kuzure_analyzer *analyzer);
void kuzure_free_worker(kuzure_worker *worker);

/* All the tokens of a text. Their surfaces, joined, are the text. */
kuzure_status kuzure_analyze(kuzure_worker *worker, const char *text, size_t length, kuzure_tokens *tokens);

/* The text with each word in its normal form. */
kuzure_status kuzure_normalize(kuzure_worker *worker, const char *text, size_t length, kuzure_string *result);

/* The text as it is read aloud. `format` is "kana", "furigana" or "html". */
kuzure_status kuzure_read(kuzure_worker *worker, const char *text, size_t length, const char *format,
                          kuzure_string *result);

/* The same three for many texts, with a NUL between each and the next; so are the resulting strings. */
kuzure_status kuzure_analyze_many(kuzure_worker *worker, const char *texts, size_t length, kuzure_tokens *tokens);
kuzure_status kuzure_normalize_many(kuzure_worker *worker, const char *texts, size_t length, kuzure_string *result);
kuzure_status kuzure_read_many(kuzure_worker *worker, const char *texts, size_t length, const char *format,
                               kuzure_string *result);

/* Where each sentence ends, in bytes. The sentences, joined, are the text. */
kuzure_status kuzure_sentences(kuzure_worker *worker, const char *text, size_t length, const size_t **ends,
                               size_t *count);

/* The words that the text spells in more than one way: the lines of `kuzure variants find --format jsonl`. */
kuzure_status kuzure_find_variants(kuzure_worker *worker, const char *text, size_t length, kuzure_string *result);

/* The text with their certain edits made; unless `doubtful` is 0, the doubtful ones too. */
kuzure_status kuzure_unify(kuzure_worker *worker, const char *text, size_t length, int doubtful,
                           kuzure_string *result);

#ifdef __cplusplus
}
#endif
#endif
