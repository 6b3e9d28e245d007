"""Print the time of pydantic with our fields as a share of its time with each rival's."""

import datetime as dt
import json

import operations
import paired
import pydantic
import whenever

import meantime

STDLIB = {"Instant": dt.datetime, "OffsetDateTime": dt.datetime, "Date": dt.date}
STDLIB["TimeDelta"] = dt.timedelta
COLUMNS = {
    "Instant": "iso",
    "OffsetDateTime": "iso",
    "ZonedDateTime": "iso_zoned",
    "Date": "iso_date",
    "TimeDelta": "iso_delta",
}


def calls(annotation, texts):
    adapter, document = pydantic.TypeAdapter(list[annotation]), json.dumps(texts)
    values = adapter.validate_json(document)
    return {
        "validate JSON": lambda: adapter.validate_json(document),
        "validate Python text": lambda: adapter.validate_python(texts),
        "dump JSON": lambda: adapter.dump_json(values),
    }


def model_calls(library, rows):
    """A model as an app would have it, with one field of each type among others."""
    types = {column + name: (getattr(library, name), ...) for name, column in COLUMNS.items()}
    model = pydantic.create_model("Event", id=(int, ...), title=(str, ...), **types)
    texts = [{column + name: row[column] for name, column in COLUMNS.items()} for row in rows]
    return calls(model, [{"id": 1, "title": "Launch", **fields} for fields in texts])


def compare(name, made):
    for action in made["ours"]:
        yield f"{name}: {action}", paired.best_times({key: it[action] for key, it in made.items()})


def measure():
    rows = list(operations.rows(*[lambda value: value] * 4))
    for name, column in COLUMNS.items():
        types = {"ours": getattr(meantime, name), "whenever": getattr(whenever, name)}
        types |= {"stdlib": STDLIB[name]} if name in STDLIB else {}
        made = {key: calls(cls, [row[column] for row in rows]) for key, cls in types.items()}
        yield from compare(name, made)
    made = {"ours": model_calls(meantime, rows), "whenever": model_calls(whenever, rows)}
    yield from compare("Model of all five", made)


if __name__ == "__main__":
    print(f"pydantic {pydantic.VERSION}; lists of {operations.CASES} values\n")
    paired.print_ratios(dict(measure()), "ours", ["whenever", "stdlib"], operations.CASES)
