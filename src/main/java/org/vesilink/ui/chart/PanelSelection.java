package org.vesilink.ui.chart;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Topic;

/**
 * Which of a figure's panels are on screen. Panels are known by their index. Immutable.
 *
 * @param enlarged the panel that fills the tab, if one does
 * @param chosen those that the user has picked where only a few fit
 * @param focus the topics that a lesson is about
 * @param few whether there is room for only a few
 */
record PanelSelection(OptionalInt enlarged, List<Integer> chosen, List<Topic> focus, boolean few) {
    static final PanelSelection ALL = new PanelSelection(OptionalInt.empty(), List.of(), List.of(), false);

    /** Without the user's choices. */
    PanelSelection cleared() {
        return new PanelSelection(OptionalInt.empty(), List.of(), focus, few);
    }

    /** With these panels picked. A single one fills the tab. */
    PanelSelection showing(List<Integer> panels) {
        return new PanelSelection(
                panels.size() == 1 ? OptionalInt.of(panels.get(0)) : OptionalInt.empty(), panels, focus, few);
    }

    PanelSelection limited(List<Topic> lessonTopics, boolean toFew) {
        return new PanelSelection(enlarged, chosen, lessonTopics, toFew);
    }

    PanelSelection withEnlargedToggled(int panel) {
        OptionalInt wanted = OptionalInt.of(panel);
        return new PanelSelection(enlarged.equals(wanted) ? OptionalInt.empty() : wanted, chosen, focus, few);
    }

    /** Adds a panel to those on screen, or takes it away unless it is the last. */
    PanelSelection withChosenToggled(int panel, List<Integer> onScreen) {
        Set<Integer> after = new TreeSet<>(onScreen);
        if (!after.add(panel) && after.size() > 1) {
            after.remove(panel);
        }
        return new PanelSelection(OptionalInt.empty(), List.copyOf(after), focus, few);
    }

    /** Whether the user picks the panels. */
    boolean isChoosing(List<Panel> panels) {
        return few && about(focus, panels).isEmpty();
    }

    /** @param preferred the topics to show where only a few fit and the user has picked none; without any, the first panels are shown */
    List<Integer> onScreen(List<Panel> panels, List<Topic> preferred) {
        List<Integer> all = IntStream.range(0, panels.size()).boxed().toList();
        if (enlarged.isPresent()) {
            return List.of(enlarged.getAsInt());
        }
        for (List<Integer> indices : List.of(about(focus, panels), few ? chosen : all, about(preferred, panels))) {
            if (!indices.isEmpty()) {
                return indices;
            }
        }
        return all.subList(0, Math.min(all.size(), all.size() == 2 ? 1 : 2));
    }

    private static List<Integer> about(List<Topic> topics, List<Panel> panels) {
        return IntStream.range(0, panels.size())
                .filter(i -> topics.contains(panels.get(i).topic()))
                .boxed()
                .toList();
    }
}
