package org.vaxplan.cli;

import java.util.EnumMap;
import java.util.Map;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.records.Counts;
import picocli.CommandLine.Mixin;

/** The flags of the tables that a fit observes. */
final class StreamOptions {
  @Mixin
  private TableOptions deaths = table("deaths", "Deaths by date or day, and by age.");

  @Mixin
  private TableOptions cases =
      table("cases", "Confirmed cases by date or day, with or without ages.");

  @Mixin
  private TableOptions admissions = table("admissions", "Admissions to hospital, likewise.");

  @Mixin
  private TableOptions inCare = table("in-care", "The people in hospital on each day, likewise.");

  /** The tables that were named. */
  Map<StreamKind, TableSource> sources() {
    Map<StreamKind, TableSource> sources = new EnumMap<>(StreamKind.class);
    deaths.find().ifPresent(table -> sources.put(StreamKind.DEATHS, table));
    cases.find().ifPresent(table -> sources.put(StreamKind.CASES, table));
    admissions.find().ifPresent(table -> sources.put(StreamKind.ADMISSIONS, table));
    inCare.find().ifPresent(table -> sources.put(StreamKind.IN_CARE, table));
    return sources;
  }

  private static TableOptions table(String name, String help) {
    return TableOptions.optional(name, help).withUnits(Counts.UNITS).withDates();
  }
}
