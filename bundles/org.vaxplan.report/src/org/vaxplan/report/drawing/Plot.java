package org.vaxplan.report.drawing;

import org.vaxplan.report.figure.Figure;
import org.vaxplan.report.figure.Range;

/**
 * A figure with the ranges that it shows.
 *
 * @param figure its visible marks, and its axes with the chosen scale
 * @param x the range from left to right
 * @param y the range of the vertical axis
 */
public record Plot(Figure figure, Range x, Range y) {}
