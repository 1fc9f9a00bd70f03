package org.vaxplan.model;

import java.util.List;

/** The contacts between strata, worked out cell by cell for code that knows no regions. */
final class StrataContacts {
  private final ContactMatrix groups;
  private final Mobility mobility;
  private final List<Group> strata;

  /** The people of each group who have their contacts in each region, indexed as the strata are. */
  private final double[] present;

  StrataContacts(ContactMatrix groups, Mobility mobility, List<Group> strata) {
    this.groups = groups;
    this.mobility = mobility;
    this.strata = strata;
    int n = groups.size();
    present = new double[strata.size()];
    for (int r = 0; r < mobility.size(); r++) {
      for (int m : mobility.destinations(r)) {
        double share = mobility.get(r, m);
        for (int g = 0; g < n; g++) {
          present[m * n + g] += share * strata.get(r * n + g).population();
        }
      }
    }
  }

  ContactMatrix groups() {
    return groups;
  }

  int size() {
    return strata.size();
  }

  double get(int stratum, int with) {
    int n = groups.size();
    int region = stratum / n;
    double met = 0;
    for (int m : mobility.destinations(region)) {
      double there = present[m * n + with % n];
      met += there > 0 ? mobility.get(region, m) * mobility.get(with / n, m) / there : 0;
    }
    return groups.get(stratum % n, with % n) * met * strata.get(with).population();
  }
}
