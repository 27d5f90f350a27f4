package org.minitri.lab.internal;

/** Why a lab cannot be written or graded, in one line for the teacher. */
public final class LabException extends Exception {
  private static final long serialVersionUID = 1;

  public LabException(String message) {
    super(message);
  }
}
