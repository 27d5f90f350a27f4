package org.minitri.benchmarks.javacc;

/** Gives JavaCC's tokens offsets, where they would have lines and columns. */
public class PlacedToken {
  int start;
  int end;
}
