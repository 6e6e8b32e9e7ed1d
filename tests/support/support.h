/* What every test program needs: temporary files, optional outside files, and rombench-cli. */
#pragma once

#include <glib.h>

/* Starts GLib's test framework, with a private home folder. */
void test_init(int *argc, char ***argv);
/* Makes that folder, empty, until the test ends. test_temp_path() does so too. */
void test_use_home(void);

/* A path in a folder that is removed when the test ends. */
char *test_temp_path(const char *name);
/* Writes a file there and returns its path. A negative `size` means a string. */
char *test_write_file(const char *name, const void *data, gssize size);
GBytes *test_read_file(const char *path);

/* A path relative to the top of the source tree. */
char *test_source_path(const char *relative);

/* A path in the folder named by ROMBENCH_REFERENCE, or in the shared folder beside the checkout.
 * When the file is absent they mark the test as skipped and return NULL. */
char *test_reference_path(const char *relative);
char *test_shared_path(const char *relative);

typedef struct {
    int status;
    char *out;
    char *err;
} TestRun;

/* Runs a program found on PATH. The test fails if it cannot start or dies of a signal. */
TestRun *test_run(const char *const *argv);
/* Runs rombench-cli with these arguments. */
TestRun *test_run_cli(const char *const *arguments);
#define TEST_CLI(...) test_run_cli((const char *const[]){__VA_ARGS__, NULL})
void test_run_free(TestRun *run);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TestRun, test_run_free)
/* Checks the status and part of the messages, and frees the run. */
void assert_ends(TestRun *run, int status, const char *message);

#define assert_contains(text, part) test_assert_contains(G_STRLOC, text, part)
void test_assert_contains(const char *where, const char *text, const char *part);
