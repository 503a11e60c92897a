package org.qrkd.model;

/**
 * The window used at one quantile. A row exactly at the kink is used, and counts on neither side.
 *
 * @param width how far the window reaches on each side, in the units of the running variable
 */
public record Bandwidth(double tau, double width, int rowsLeft, int rowsRight) {}
