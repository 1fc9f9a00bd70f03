package org.vaxplan.model;

/**
 * What a tenth more of one limit would save.
 *
 * @param key the scenario's key that sets the limit, such as {@code deliveries}
 * @param name the vaccine or the group that it is about; empty for a limit on the whole campaign
 * @param title the limit in words that can follow "10% more"
 * @param objective the key of what is saved, such as {@code deaths}
 * @param saved how much of that, with the later days
 * @since 1.2
 */
public record LimitWorth(String key, String name, String title, String objective, double saved) {}
