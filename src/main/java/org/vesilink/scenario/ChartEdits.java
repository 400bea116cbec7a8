package org.vesilink.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;
import org.vesilink.support.Markup;

/**
 * What the user has changed in one chart. Texts are markup, and an empty title removes the chart's own.
 *
 * @param rename new names, by the legend's default names
 * @param hide the default names of the series to leave out
 * @param style by those names too
 * @param labels whether the texts inside the plot are written
 */
public record ChartEdits(
        Optional<String> title,
        AxisEdits x,
        AxisEdits y,
        LegendPlace legend,
        Map<String, String> rename,
        List<String> hide,
        Map<String, SeriesStyle> style,
        boolean labels) {

    public static final ChartEdits NONE = new ChartEdits(
            Optional.empty(), AxisEdits.NONE, AxisEdits.NONE, LegendPlace.AUTO, Map.of(), List.of(), Map.of(), true);

    public ChartEdits {
        rename = Collections.unmodifiableMap(new LinkedHashMap<>(rename));
        hide = hide.stream().distinct().toList();
        style = Collections.unmodifiableMap(new LinkedHashMap<>(style));
    }

    /** Names match whatever their letter case, spaces and hyphens, as keys do. */
    public static boolean sameName(String one, String other) {
        return Keyed.fold(Markup.plain(one)).equals(Keyed.fold(Markup.plain(other)));
    }

    public boolean hides(String name) {
        return hide.stream().anyMatch(hidden -> sameName(hidden, name));
    }

    public Optional<String> newName(String name) {
        return rename.entrySet().stream()
                .filter(entry -> sameName(entry.getKey(), name))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    public ChartEdits withTitle(Optional<String> value) {
        return new ChartEdits(value, x, y, legend, rename, hide, style, labels);
    }

    public ChartEdits withAxes(AxisEdits newX, AxisEdits newY) {
        return new ChartEdits(title, newX, newY, legend, rename, hide, style, labels);
    }

    public ChartEdits withLegend(LegendPlace value) {
        return new ChartEdits(title, x, y, value, rename, hide, style, labels);
    }

    /** Without a new name, the series gets its default name back. */
    public ChartEdits withName(String name, Optional<String> newName) {
        Map<String, String> names = new LinkedHashMap<>(rename);
        names.keySet().removeIf(old -> sameName(old, name));
        newName.ifPresent(text -> names.put(name, text));
        return new ChartEdits(title, x, y, legend, names, hide, style, labels);
    }

    public ChartEdits withHidden(String name, boolean hidden) {
        List<String> names = new ArrayList<>(hide);
        names.removeIf(old -> sameName(old, name));
        if (hidden) {
            names.add(name);
        }
        return new ChartEdits(title, x, y, legend, rename, names, style, labels);
    }

    public SeriesStyle styleOf(String name) {
        return style.entrySet().stream()
                .filter(entry -> sameName(entry.getKey(), name))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(SeriesStyle.NONE);
    }

    public ChartEdits withStyle(String name, SeriesStyle value) {
        Map<String, SeriesStyle> styles = new LinkedHashMap<>(style);
        styles.keySet().removeIf(old -> sameName(old, name));
        if (!value.equals(SeriesStyle.NONE)) {
            styles.put(name, value);
        }
        return new ChartEdits(title, x, y, legend, rename, hide, styles, labels);
    }

    public ChartEdits withLabels(boolean value) {
        return new ChartEdits(title, x, y, legend, rename, hide, style, value);
    }

    /** With the other's names, hidden series and styles on top of these. */
    public ChartEdits withSeriesOf(ChartEdits other) {
        ChartEdits both = this;
        for (Map.Entry<String, String> entry : other.rename.entrySet()) {
            both = both.withName(entry.getKey(), Optional.of(entry.getValue()));
        }
        for (String hidden : other.hide) {
            both = both.withHidden(hidden, true);
        }
        for (Map.Entry<String, SeriesStyle> entry : other.style.entrySet()) {
            both = both.withStyle(entry.getKey(), both.styleOf(entry.getKey()).and(entry.getValue()));
        }
        return both;
    }

    /** Without all that is said of one series. */
    public ChartEdits forgetting(String name) {
        return withName(name, Optional.empty()).withHidden(name, false).withStyle(name, SeriesStyle.NONE);
    }

    public boolean changesSeries() {
        return !rename.isEmpty() || !hide.isEmpty() || !style.isEmpty();
    }

    /** Refuses what the chart cannot show, and names the place. */
    public ChartEdits require(ChartName chart) {
        title.ifPresent(text -> Names.requireLabel(chart.place() + ".title", text));
        x.require(chart.place() + ".x", chart.hasLogX());
        y.require(chart.place() + ".y", chart.hasLogY());
        rename.forEach((name, text) -> {
            if (text.isBlank()) {
                throw InputException.notAllowed(
                        chart.place() + ".rename",
                        "an empty name for " + InputException.quote(name),
                        "a name, or hide the series");
            }
            Names.requireLabel(chart.place() + ".rename", text);
        });
        Limits.require(
                "the names in " + chart.place(), rename.size() + hide.size() + style.size(), Limits.EDITED_NAMES);
        return this;
    }
}
