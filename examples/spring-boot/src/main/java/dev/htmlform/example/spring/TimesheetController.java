package dev.htmlform.example.spring;

import dev.htmlform.validator.servlet.ValidatedForm;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

/** Takes its input from the filter's own binding. */
@Controller
@RequestMapping("/timesheet")
class TimesheetController {
    private static final Map<String, List<String>> PROJECTS = Map.of(
            "design@example.org", List.of("Brand guide", "Web shop"),
            "support@example.org", List.of("Help desk", "Web shop"));

    private final Map<String, List<TimeEntry>> entries = new ConcurrentHashMap<>();

    /** The filter calls this for each POST too, so the projects that it offers a user are the ones they may send. */
    @GetMapping
    String show(Principal user, Model model) {
        model.addAttribute("projects", PROJECTS.getOrDefault(user.getName(), List.of()));
        model.addAttribute("entries", entries.getOrDefault(user.getName(), List.of()));
        return "timesheet";
    }

    @PostMapping
    String add(Principal user, HttpServletRequest request) {
        TimeEntry entry = ValidatedForm.of(request).bound(TimeEntry.class);
        entries.computeIfAbsent(user.getName(), name -> new CopyOnWriteArrayList<>())
                .add(entry);
        return "redirect:/timesheet";
    }
}
