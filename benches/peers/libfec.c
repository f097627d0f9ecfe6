/* RS(255, 223) with 16 errors in libfec. `libfec draw COUNT` prints received words, and `libfec decode FILE` prints
   their codewords. It reads and writes as `keyeq decode --words` does, without checking the input. */
#include <fec.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { N = 255, CHECKS = 32, ERRORS = 16, SLOT = 8 };
typedef unsigned char Word[N + 1];

static char spellings[256][SLOT];
static int lengths[256];

static void print(const Word word) {
  char line[SLOT * N], *end = line;
  for (int j = 0; j < N; end += lengths[word[j++]]) memcpy(end, spellings[word[j]], SLOT);
  end[-1] = '\n';
  fwrite(line, 1, end - line, stdout);
}

/* Returns the start of the next line. */
static const char *read_word(const char *text, Word word) {
  for (unsigned count = 0, value = 0; count < N; text++) {
    unsigned is_digit = *text > ' ';
    word[count] = value;
    count += !is_digit;
    value = (10 * value + (*text & 15)) & -is_digit;
  }
  return text;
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

static int decode(void *code, const char *path) {
  FILE *file = fopen(path, "r");
  if (!file || fseek(file, 0, SEEK_END)) return perror(path), 2;
  size_t size = ftell(file);
  char *text = malloc(size);
  rewind(file);
  if (fread(text, 1, size, file) != size) return perror(path), 2;
  Word word;
  for (const char *line = text; line < text + size; print(word)) {
    line = read_word(line, word);
    if (decode_rs_char(code, word, NULL, 0) != ERRORS) return 1;
  }
  return 0;
}

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  void *code = init_rs_char(8, 0x11d, 1, 1, CHECKS, 0);
  for (int symbol = 0; symbol < 256; symbol++) lengths[symbol] = sprintf(spellings[symbol], "%d ", symbol);
  setvbuf(stdout, malloc(1 << 16), _IOFBF, 1 << 16);
  if (!strcmp(argv[1], "decode")) return decode(code, argv[2]);
  Word word;
  for (int count = atoi(argv[2]); count > 0; count--) {
    draw(code, word);
    print(word);
  }
}
