package org.vaxplan.model.kernel;

import java.util.List;

/**
 * Flows of the table, written out cell by cell so that one loop runs through all of them. Those
 * whose rate is 0 are left out.
 */
final class CellFlows {
  final int[] from;
  final int[] to;
  final int[] group;
  final double[] rate;

  CellFlows(List<FlowTable.Flow> flows, StateLayout layout) {
    int count = 0;
    for (FlowTable.Flow flow : flows) {
      for (double share : flow.rate()) {
        count += share != 0 ? 1 : 0;
      }
    }
    from = new int[count];
    to = new int[count];
    group = new int[count];
    rate = new double[count];
    int e = 0;
    for (FlowTable.Flow flow : flows) {
      for (int k = 0; k < layout.groups(); k++) {
        if (flow.rate()[k] != 0) {
          from[e] = layout.offset(flow.from()) + k;
          to[e] = layout.offset(flow.to()) + k;
          group[e] = k;
          rate[e++] = flow.rate()[k];
        }
      }
    }
  }
}
