package org.vesilink.question;

import java.util.List;
import java.util.Optional;
import org.vesilink.channel.Channel;
import org.vesilink.channel.ChannelTable;
import org.vesilink.figure.Figure;
import org.vesilink.figure.chart.ChannelCharts;
import org.vesilink.parameter.Parameter;
import org.vesilink.question.source.Computation;
import org.vesilink.question.source.Pace;
import org.vesilink.question.source.Work;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.TextSetting;

/** The scenario's channel, and beside an own one the built-in channel at the scenario's parameters. */
record ChannelQuestion() implements LinkQuestion<Drawn>, Computation<Drawn> {
    @Override
    public String name() {
        return "Channel";
    }

    @Override
    public Pace pace() {
        return Pace.QUICK;
    }

    @Override
    public Computation<Drawn> computation(Scenario link) {
        return this;
    }

    @Override
    public Overrides ignored(Scenario link) {
        // Molecules start on the vesicle's surface, so its radius counts.
        List<Parameter> others = Parameter.ALL.stream()
                .filter(parameter ->
                        parameter != Parameter.VESICLE_RADIUS && !Parameter.OF_BUILT_IN_CHANNEL.contains(parameter))
                .toList();
        Overrides ignored = Overrides.NONE.withoutStudy().withoutData().and(others, "this is about the channel alone");
        for (TextSetting setting : TextSetting.ALL) {
            ignored = ignored.and(setting, "no bits are sent");
        }
        return ignored;
    }

    @Override
    public Drawn compute(Scenario link, Work<Drawn> work) {
        Optional<ChannelTable> own = link.chain().channel();
        return new Drawn(
                ChannelCharts.of(Channel.of(link.parameters()), own),
                own.flatMap(ChannelTable::warning).stream().toList());
    }

    @Override
    public List<String> warnings(Drawn result) {
        return result.warnings();
    }

    @Override
    public Figure draw(Drawn result) {
        return result.figure();
    }
}
