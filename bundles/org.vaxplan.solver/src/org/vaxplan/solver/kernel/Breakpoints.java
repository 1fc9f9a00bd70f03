package org.vaxplan.solver.kernel;

import java.util.Arrays;

/**
 * A rising, piecewise linear function of a price from 0 up: its value and slope at 0, and a binary
 * heap of the prices at which the slope changes.
 */
final class Breakpoints {
  private double[] prices = new double[64];
  private double[] changes = new double[64];
  private int size;
  private double value;
  private double slope;
  private double steepest;

  void clear() {
    size = 0;
    value = 0;
    slope = 0;
    steepest = 0;
  }

  void addConstant(double amount) {
    value += amount;
  }

  /** Subtracts max(0, amount - stepSize·price). */
  void addDemand(double amount, double stepSize) {
    if (amount > 0) {
      value -= amount;
      slope += stepSize;
      if (stepSize > 0) {
        push(amount / stepSize, -stepSize);
      }
    }
  }

  /** Adds max(0, amount + stepSize·price). */
  void addSupply(double amount, double stepSize) {
    steepest = stepSize > steepest ? stepSize : steepest;
    if (amount >= 0) {
      value += amount;
      slope += stepSize;
    } else if (stepSize > 0) {
      push(-amount / stepSize, stepSize);
    }
  }

  /** Replaces the function by its positive part, and returns the least price at which it is not negative. */
  double clipAtZero(double rounding) {
    if (value >= -rounding) {
      return 0;
    }
    double price = 0;
    while (size > 0 && value < -rounding && value + slope * (prices[0] - price) < 0) {
      value += slope * (prices[0] - price);
      price = prices[0];
      slope += changes[0];
      pop();
    }
    // Past the last breakpoint only supplies have a slope; anything less is rounding.
    if (value < -rounding
        && slope > (size > 0 ? 0 : 1e-6 * steepest)
        && (size > 0 || steepest > 0)) {
      price -= value / slope;
    }
    push(price, slope);
    value = 0;
    slope = 0;
    return price;
  }

  private void push(double price, double change) {
    if (size == prices.length) {
      prices = Arrays.copyOf(prices, 2 * size);
      changes = Arrays.copyOf(changes, 2 * size);
    }
    int i = size++;
    while (i > 0 && prices[(i - 1) / 2] > price) {
      prices[i] = prices[(i - 1) / 2];
      changes[i] = changes[(i - 1) / 2];
      i = (i - 1) / 2;
    }
    prices[i] = price;
    changes[i] = change;
  }

  private void pop() {
    double price = prices[--size];
    double change = changes[size];
    int i = 0;
    while (2 * i + 1 < size) {
      int child = 2 * i + 2 < size && prices[2 * i + 2] < prices[2 * i + 1] ? 2 * i + 2 : 2 * i + 1;
      if (prices[child] >= price) {
        break;
      }
      prices[i] = prices[child];
      changes[i] = changes[child];
      i = child;
    }
    prices[i] = price;
    changes[i] = change;
  }
}
