/* Prints the words of its argument, one a line, and then its normal form. */
#include <stdio.h>
#include <string.h>

#include "kuzure.h"

int main(int argc, char **argv) {
    const char *text = argc > 1 ? argv[1] : "";
    kuzure_analyzer *analyzer = NULL;
    kuzure_worker *worker = NULL;
    kuzure_tokens tokens = {0};
    kuzure_string normal;

    int failed = kuzure_open(NULL, &analyzer) || kuzure_new_worker(analyzer, &worker)
        || kuzure_analyze(worker, text, strlen(text), &tokens);
    for (size_t i = 0; i < tokens.count; i++) {
        const kuzure_token *token = &tokens.items[i];
        printf("%s\t%s\t%s\n", token->surface.data, token->pos->tag, token->lemma.data);
    }

    failed = failed || kuzure_normalize(worker, text, strlen(text), &normal);
    if (failed) {
        fprintf(stderr, "%s\n", kuzure_error());
    } else {
        puts(normal.data);
    }

    kuzure_free_worker(worker);
    kuzure_close(analyzer);
    return failed;
}
