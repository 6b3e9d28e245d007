"""A short tour: read a timestamp, move it across zones and a clock change, write it out."""

import meantime
from meantime import Instant, ParseError, PlainDateTime, SkippedTime

print(f"meantime, {'compiled' if meantime.COMPILED else 'uncompiled'}\n")

sent = Instant.parse_rfc2822("Sat, 30 Mar 2024 04:00:00 -0400 (EDT)")
print("A mail was sent at     ", sent)

in_paris = sent.to_tz("Europe/Paris")
print("In Paris that is       ", in_paris)

# The clocks go forward that night, so a day and 24 hours differ.
reminder = in_paris.add(days=1)
print("A day later            ", reminder)
print("24 hours later         ", in_paris.add(hours=24))
print("That day lasted        ", reminder - in_paris)

print("For a reader in Tokyo  ", f"{reminder.to_tz('Asia/Tokyo'):EEEE D MMMM, i:mm aa zz}")
print("For a mail header      ", reminder.format_rfc2822())
print("For the stdlib         ", repr(reminder.to_stdlib()))

print("\nErrors say what is wrong:\n")
try:
    PlainDateTime("2024-03-31T02:30").assume_tz("Europe/Paris", disambiguation="raise")
except SkippedTime as error:
    print(error, end="\n\n")
try:
    Instant("2024-02-30T12:00Z")
except ParseError as error:
    print(error)
