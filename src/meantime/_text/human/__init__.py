"""Text for people and by people: lenient reading, durations in words, locales."""
