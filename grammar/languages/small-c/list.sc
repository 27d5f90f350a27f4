// Builds a sorted linked list, and prints it.
record Cell {
  int value;
  struct Cell* next;
};

struct Cell* insert(struct Cell* list, int value) {
  if (list != null && list->value < value) {
    list->next = insert(list->next, value);
    return list;
  }
  struct Cell* cell = allocate(sizeof(struct Cell));
  cell->value = value;
  (*cell).next = list;
  return cell;
}

int main() {
  struct Cell* list = null;
  for (int i = 0; i < 10; i++)
    list = insert(list, i * 7 % 10);
  while (list != null) {
    print("%d\n", list->value);
    list = list->next;
  }
  return 0;
}
