/* Holds libkuzure to what kuzure.h says, from C. .ci/checks/65-python.sh builds and runs it. */
#include <pthread.h>
#include <stdio.h>
#include <string.h>

#include "kuzure.h"

#define TEXT(literal) literal, sizeof literal - 1
#define CHECK(condition) check(condition, #condition, __LINE__)
#define FAILS(call, status, cause) CHECK((call) == (status) && strstr(kuzure_error(), cause))

static int failures;

static void check(int holds, const char *condition, int line) {
    if (!holds) {
        printf("line %d: %s (last error: %s)\n", line, condition, kuzure_error());
        failures++;
    }
}

static int is(kuzure_string string, const char *expected, size_t length) {
    return string.length == length && memcmp(string.data, expected, length + 1) == 0;
}

static void tokens_have_their_fields(kuzure_worker *worker) {
    kuzure_tokens tokens;
    CHECK(kuzure_analyze(worker, TEXT("😀すげー\n猫"), &tokens) == KUZURE_OK && tokens.count == 4);
    const kuzure_token *word = &tokens.items[1];
    CHECK(is(word->surface, TEXT("すげー")) && is(word->lemma, TEXT("すごい")) && is(word->normal, TEXT("すごい")));
    CHECK(is(word->reading, TEXT("すごい")) && is(tokens.items[3].key, TEXT("猫")));
    CHECK(word->start == 4 && word->end == 13 && !word->unknown && strcmp(word->pos->tag, "形容詞") == 0);
    CHECK(strcmp(word->pos->sub_tag, "*") == 0 && strcmp(word->pos->conjugation_form, "基本形") == 0);
    CHECK(tokens.text_count == 1 && tokens.text_ends[0] == 4);

    CHECK(kuzure_analyze_many(worker, TEXT("猫が\0\0犬"), &tokens) == KUZURE_OK && tokens.text_count == 3);
    CHECK(tokens.text_ends[0] == 2 && tokens.text_ends[1] == 2 && tokens.text_ends[2] == 3);
    CHECK(tokens.items[2].start == 0);
}

static void texts_are_rewritten(kuzure_worker *worker) {
    kuzure_string result;
    const size_t *ends;
    size_t count;
    CHECK(kuzure_normalize(worker, TEXT(""), &result) == KUZURE_OK && is(result, TEXT("")));
    CHECK(kuzure_normalize(worker, TEXT("猫\0猫"), &result) == KUZURE_OK && is(result, TEXT("猫\0猫")));
    CHECK(kuzure_normalize_many(worker, TEXT("すげー\0\0猫"), &result) == KUZURE_OK && is(result, TEXT("すごい\0\0猫")));
    CHECK(kuzure_read(worker, TEXT("食べる"), "furigana", &result) == KUZURE_OK && is(result, TEXT("食《た》べる")));
    CHECK(kuzure_read_many(worker, TEXT("猫\0犬"), "kana", &result) == KUZURE_OK && is(result, TEXT("ねこ\0いぬ")));
    CHECK(kuzure_sentences(worker, TEXT("猫だ。犬だ"), &ends, &count) == KUZURE_OK && count == 2 && ends[0] == 9);
    CHECK(kuzure_unify(worker, TEXT("サーバーとサーバーとサーバ"), 0, &result) == KUZURE_OK);
    CHECK(is(result, TEXT("サーバーとサーバーとサーバー")));
}

static void mistakes_are_errors(kuzure_analyzer *analyzer, kuzure_worker *worker) {
    kuzure_analyzer *none = analyzer;
    kuzure_string result = {"stale", 5};
    FAILS(kuzure_open("absent.kzm", &none), KUZURE_BAD_FILE, "absent.kzm");
    CHECK(none == NULL);
    FAILS(kuzure_open(NULL, NULL), KUZURE_BAD_ARGUMENT, "null");
    FAILS(kuzure_set(NULL, "level", "none"), KUZURE_BAD_ARGUMENT, "analyzer is null");
    FAILS(kuzure_set(analyzer, NULL, "none"), KUZURE_BAD_ARGUMENT, "option is null");
    FAILS(kuzure_set(analyzer, "level", "high"), KUZURE_BAD_ARGUMENT, "none, spelling, standard");
    FAILS(kuzure_set(analyzer, "colour", "red"), KUZURE_BAD_ARGUMENT, "colour");
    FAILS(kuzure_add(analyzer, "user-dict", "mine.csv", TEXT("猫\n犬,no tag")), KUZURE_BAD_FILE, "mine.csv:2:");
    FAILS(kuzure_new_worker(analyzer, NULL), KUZURE_BAD_ARGUMENT, "null");
    FAILS(kuzure_normalize(worker, TEXT("猫\xff"), &result), KUZURE_BAD_ARGUMENT, "offset 3");
    CHECK(result.data == NULL && result.length == 0);
    FAILS(kuzure_normalize(worker, "猫", 2, &result), KUZURE_BAD_ARGUMENT, "not UTF-8");
    FAILS(kuzure_normalize(worker, "猫", (size_t)-1, &result), KUZURE_BAD_ARGUMENT, "64 MiB");
    FAILS(kuzure_normalize(worker, NULL, 3, &result), KUZURE_BAD_ARGUMENT, "text is null");
    FAILS(kuzure_normalize(NULL, TEXT("猫"), &result), KUZURE_BAD_ARGUMENT, "worker is null");
    FAILS(kuzure_normalize((kuzure_worker *)analyzer, TEXT("猫"), &result), KUZURE_BAD_ARGUMENT, "no worker");
    FAILS(kuzure_analyze(worker, TEXT("猫"), NULL), KUZURE_BAD_ARGUMENT, "null");
    FAILS(kuzure_read(worker, TEXT("猫"), NULL, &result), KUZURE_BAD_ARGUMENT, "format is null");
    FAILS(kuzure_sentences(worker, TEXT("猫"), NULL, &result.length), KUZURE_BAD_ARGUMENT, "null");
    kuzure_close(NULL);
    kuzure_free_worker(NULL);
}

static void *errors_belong_to_their_thread(void *analyzer) {
    CHECK(strcmp(kuzure_error(), "") == 0);
    FAILS(kuzure_set(analyzer, "method", "guess"), KUZURE_BAD_ARGUMENT, "guess");
    return NULL;
}

int main(void) {
    kuzure_analyzer *analyzer;
    kuzure_worker *worker, *later;
    kuzure_string result;
    pthread_t thread;
    if (kuzure_open(NULL, &analyzer) || kuzure_new_worker(analyzer, &worker)) {
        puts(kuzure_error());
        return 1;
    }

    mistakes_are_errors(analyzer, worker);
    CHECK(pthread_create(&thread, NULL, errors_belong_to_their_thread, analyzer) == 0);
    CHECK(pthread_join(thread, NULL) == 0 && !strstr(kuzure_error(), "guess"));

    /* An option holds for later workers only, and a worker outlives its analyzer. */
    CHECK(kuzure_set(analyzer, "level", "none") == KUZURE_OK && kuzure_new_worker(analyzer, &later) == KUZURE_OK);
    kuzure_close(analyzer);
    CHECK(kuzure_normalize(later, TEXT("すげー"), &result) == KUZURE_OK && is(result, TEXT("すげー")));
    tokens_have_their_fields(worker);
    texts_are_rewritten(worker);
    kuzure_free_worker(worker);
    kuzure_free_worker(later);
    printf("libkuzure %s: %d failures\n", kuzure_version(), failures);
    return failures > 0;
}
