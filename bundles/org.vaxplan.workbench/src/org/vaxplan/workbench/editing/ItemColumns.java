package org.vaxplan.workbench.editing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.vaxplan.model.keys.Key;
import org.vaxplan.model.keys.KeySet;
import org.vaxplan.model.keys.Values;

/**
 * The columns for one kind of item, such as a group: those that are named, and then one for every
 * other declared key that fits a cell. An edit changes only what was typed, so no key is ever lost.
 *
 * @param <O> the item
 */
final class ItemColumns<O> {
  /** Takes a cell's new text. */
  interface Setter<O> {
    void set(Values<O> values, O old, String text);
  }

  /**
   * @param setter changes keys together with the other cells of the row
   * @param afterwards changes the item once those are set, for a value that is worked out from keys
   */
  private record Entry<O>(
      SheetColumn column,
      Function<O, String> text,
      Setter<O> setter,
      BiFunction<O, String, O> afterwards) {}

  private final KeySet<O> keys;
  private final List<Entry<O>> entries = new ArrayList<>();
  private final Set<String> placed = new HashSet<>();

  ItemColumns(KeySet<O> keys) {
    this.keys = keys;
  }

  /** Adds keys as they are declared. */
  @SafeVarargs
  final ItemColumns<O> add(Key<O, ?>... added) {
    for (Key<O, ?> key : added) {
      add(key, SheetColumn.of(key).title(), "");
    }
    return this;
  }

  /** Adds a key with a heading of its own, and the words that an empty cell shows. */
  ItemColumns<O> add(Key<O, ?> key, String title, String whenEmpty) {
    SheetColumn declared = SheetColumn.of(key);
    return add(
        new SheetColumn(
            key.name(),
            title,
            declared.kind(),
            key.help(),
            declared.whenEmpty().map(none -> whenEmpty)),
        item -> KeyText.of(key, item),
        (values, old, text) -> KeyText.put(values, key, text));
  }

  /** Adds a key that is shown or set in a way of its own. */
  ItemColumns<O> add(SheetColumn column, Function<O, String> text, Setter<O> setter) {
    placed.add(column.key());
    entries.add(new Entry<>(column, text, setter, (item, typed) -> item));
    return this;
  }

  /** Adds a value that is worked out from keys. It takes the place of the key that its column names. */
  ItemColumns<O> derive(
      SheetColumn column, Function<O, String> text, BiFunction<O, String, O> change) {
    placed.add(column.key());
    entries.add(new Entry<>(column, text, (values, old, typed) -> {}, change));
    return this;
  }

  /** Adds the keys that have no column yet. */
  ItemColumns<O> addRest() {
    keys.keys().stream()
        .filter(key -> KeyText.fits(key) && !placed.contains(key.name()))
        .forEach(key -> add(key, key.label(), ""));
    return this;
  }

  List<SheetColumn> columns() {
    return entries.stream().map(Entry::column).toList();
  }

  /** Where a key's column is. */
  int indexOf(Key<O, ?> key) {
    return columns().stream().map(SheetColumn::key).toList().indexOf(key.name());
  }

  List<String> row(O item) {
    return entries.stream().map(entry -> entry.text().apply(item)).toList();
  }

  /**
   * The item with each cell of the row that differs from its own.
   *
   * @throws InvalidInputException with a key as its place
   */
  O edited(O old, List<String> row) {
    List<String> before = row(old);
    List<Integer> changed = IntStream.range(0, entries.size())
        .filter(i -> !row.get(i).equals(before.get(i)))
        .boxed()
        .toList();
    Values<O> values = keys.of(old);
    changed.forEach(i -> entries.get(i).setter().set(values, old, row.get(i)));
    O item = values.make();
    for (int i : changed) {
      O made = item;
      item = FieldValue.read(
          entries.get(i).column().key(),
          row.get(i),
          text -> entries.get(i).afterwards().apply(made, text));
    }
    return item;
  }
}
