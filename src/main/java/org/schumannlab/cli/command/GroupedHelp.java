package org.schumannlab.cli.command;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Member;
import java.util.TreeMap;
import org.schumannlab.cli.option.HelpTopic;
import org.schumannlab.cli.option.HelpTopic.Heading;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command's help with a synopsis of one line, and with its flags grouped by {@link HelpTopic}. */
final class GroupedHelp extends Help {
    GroupedHelp(CommandSpec command, ColorScheme colours) {
        super(command, colours);
    }

    @Override
    public String synopsis(int headingLength) {
        StringBuilder line = new StringBuilder(commandSpec().qualifiedName());
        commandSpec()
                .positionalParameters()
                .forEach(parameter -> line.append(' ')
                        .append(parameterLabelRenderer()
                                .renderParameterLabel(
                                        parameter, ansi(), colorScheme().parameterStyles())));
        commandSpec().options().stream()
                .filter(OptionSpec::required)
                .forEach(flag ->
                        line.append(' ').append(flag.longestName()).append('=').append(flag.paramLabel()));
        if (!commandSpec().subcommands().isEmpty()) {
            line.append(", or ").append(commandSpec().qualifiedName()).append(" COMMAND");
        }
        return String.format("%s [OPTIONS]%n", line);
    }

    @Override
    public String optionList() {
        return commandSpec().options().stream()
                .collect(groupingBy(GroupedHelp::headingOf, TreeMap::new, toList()))
                .entrySet()
                .stream()
                .map(group ->
                        String.format("%n%s:%n", group.getKey().text()) + optionListExcludingGroups(group.getValue()))
                .collect(joining());
    }

    private static Heading headingOf(OptionSpec flag) {
        if (!(flag.userObject() instanceof Member member && member instanceof AnnotatedElement marks)) {
            return Heading.GENERAL;
        }
        HelpTopic topic = marks.isAnnotationPresent(HelpTopic.class)
                ? marks.getAnnotation(HelpTopic.class)
                : member.getDeclaringClass().getAnnotation(HelpTopic.class);
        return topic == null ? Heading.GENERAL : topic.value();
    }
}
