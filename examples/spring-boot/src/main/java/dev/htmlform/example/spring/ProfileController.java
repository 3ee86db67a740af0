package dev.htmlform.example.spring;

import java.security.Principal;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

/** Takes its input from Spring's data binder, as a controller written before the filter would. */
@Controller
@RequestMapping("/profile")
class ProfileController {
    private final Map<String, Profile> profiles = new ConcurrentHashMap<>();

    @GetMapping
    String show(Principal user, Model model) {
        model.addAttribute("profile", profiles.getOrDefault(user.getName(), new Profile("", null)));
        return "profile";
    }

    /** The binder would fill {@code role} from a parameter of that name. The filter has dropped any such parameter. */
    @PostMapping
    String save(Principal user, @ModelAttribute Profile profile) {
        profiles.put(user.getName(), profile);
        return "redirect:/profile";
    }
}
