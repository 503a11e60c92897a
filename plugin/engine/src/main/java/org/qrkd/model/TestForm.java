package org.qrkd.model;

/** How the quantiles are put on one scale before a test takes their maximum. */
public enum TestForm {
    /** Each is multiplied by √(n h³). */
    PLAIN,
    /** Each is divided by its own standard error. This form agrees with the band. */
    STANDARDIZED
}
