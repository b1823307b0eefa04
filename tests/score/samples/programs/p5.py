import sqlite3
from sys import argv

QUERY = """
    SELECT name, AVG(score) AS result FROM marks
    GROUP BY name ORDER BY result DESC
"""


def fill(db, source):
    db.execute("CREATE TABLE marks (name TEXT, score REAL)")
    with open(source) as rows:
        db.executemany(
            "INSERT INTO marks VALUES (?, ?)",
            [r.rstrip().split(",") for r in rows if "," in r],
        )


def to_grade(result):
    # Every ten points below 90 costs one letter, and there is no E.
    code, needed = ord("A"), 90
    while result < needed:
        code += 1
        needed -= 10
    return chr(code) if code <= ord("D") else "F"


connection = sqlite3.connect(":memory:")
try:
    fill(connection, argv[1])
    for pupil, result in connection.execute(QUERY):
        print("%s %.1f %s" % (pupil, result, to_grade(result)))
    (everyone,) = connection.execute("SELECT AVG(result) FROM (" + QUERY + ")").fetchone()
    print("Class average: %.1f" % everyone)
finally:
    connection.close()
