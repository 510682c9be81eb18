"""Words that the command cannot use."""

import pytest

from openmm_awh.cli.main import main


@pytest.mark.parametrize(
    ("words", "message"), [(["--cutof", "1 nm"], "no flag --cutof"), (["--steps", "2", "ns"], "needs quotes")]
)
def test_a_stray_word_is_explained(words, message, capsys):
    with pytest.raises(SystemExit):
        main(["run", "job.toml", *words])
    assert message in capsys.readouterr().err
