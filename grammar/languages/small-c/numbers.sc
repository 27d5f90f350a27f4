// Some arithmetic. The else in sign() belongs to the second if.
int sign(float x) {
  if (x != 0.0)
    if (x < 0.0) return -1;
    else return 1;
  return 0;
}

float power(float base, int exponent) {
  float result = 1.0;
  for (; exponent > 0; exponent = exponent >> 1) {
    if ((exponent & 1) == 1) result *= base;
    base *= base;
  }
  return result;
}

int gcd(int a, int b) {
  return b == 0 ? a : gcd(b, a % b);
}

void swap(int* a, int* b) {
  const int kept = *a;
  *a = *b;
  *b = kept;
}

int main() {
  int a = 0xFF ^ 1 << 4;
  int b = ~a | 12;
  swap(&a, &b);
  print("%d %f", gcd(a, b), power(1.5e-3, 2) / sign(-2.0));
  return a > b || false ? 1 : 0;
}
