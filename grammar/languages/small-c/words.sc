/* Counts the lines, words and digits of its input. */
enum State { Between, Inside };

int digits[10];
int words = 0;

bool isDigit(char c) {
  return c >= '0' && c <= '9';
}

void main() {
  int lines = 0;
  int state = Between;
  char c;
  do {
    c = read();
    switch (c) {
      case '\n':
        lines++;
      case ' ':
        state = Between;
        break;
      default:
        if (state == Between) words += 1;
        state = Inside;
    }
    if (!isDigit(c)) continue;
    digits[c - '0']++;
  } while (c != '\0');
  print("%d lines, %d words\n", lines, words);
}
