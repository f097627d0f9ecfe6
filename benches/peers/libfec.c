/* RS(255, 223) with 16 errors in libfec: `libfec COUNT RECEIVED CORRECTED` writes both lists of words, and prints
   the microseconds that decoding alone took for a word, in the quickest of five passes. */
#include <fec.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { N = 255, CHECKS = 32, ERRORS = 16, PASSES = 5 };
typedef unsigned char Word[N];

static void write_words(const char *path, Word *words, int count) {
  FILE *file = fopen(path, "w");
  if (!file) {
    perror(path);
    exit(2);
  }
  for (int w = 0; w < count; w++)
    for (int j = 0; j < N; j++) fprintf(file, "%d%c", words[w][j], j + 1 < N ? ' ' : '\n');
  fclose(file);
}

static void draw(void *code, Word word) {
  Word struck = {0};
  for (int j = 0; j < N - CHECKS; j++) word[j] = rand() % 256;
  encode_rs_char(code, word, word + N - CHECKS);
  for (int errors = 0; errors < ERRORS;) {
    int j = rand() % N;
    if (struck[j]) continue;
    struck[j] = 1;
    word[j] ^= 1 + rand() % 255;
    errors++;
  }
}

int main(int argc, char **argv) {
  if (argc != 4) return 2;
  int count = atoi(argv[1]);
  void *code = init_rs_char(8, 0x11d, 1, 1, CHECKS, 0);
  Word *received = calloc(count, N), *corrected = calloc(count, N);
  for (int w = 0; w < count; w++) draw(code, received[w]);

  double least = 1e9;
  for (int pass = 0; pass < PASSES; pass++) {
    memcpy(corrected, received, (size_t)count * N);
    clock_t start = clock();
    for (int w = 0; w < count; w++)
      if (decode_rs_char(code, corrected[w], NULL, 0) != ERRORS) return 1;
    double each = 1e6 * (clock() - start) / CLOCKS_PER_SEC / count;
    if (each < least) least = each;
  }
  write_words(argv[2], received, count);
  write_words(argv[3], corrected, count);
  printf("%.1f\n", least);
}
