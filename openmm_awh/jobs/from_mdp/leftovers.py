"""What to say of the options that nothing has read. One that is not known here counts as a loss."""

import difflib
import re

from .mdp_file import Mdp, plain

# Patterns of plain names.
_NEEDLESS = {
    "It only sets what GROMACS writes. The job keeps every sample.": (
        "nst[xvf]out|nstlog|nst(calc)?energy|nstxtcout|nstxoutcompressed|compressedx.*|xtc(grps|precision)|energygrps"
        "|pull(print.*|nst[xf]out|[xf]outaverage)|awhnstout|nstdhdl|dhdl.*|separatedhdlfile|dhhist.*|title|cpp"
        "|nst(dis|ori)reout|printnosehooverchainvariables|calclambdaneighbors"
    ),
    "OpenMM sees to this itself.": (
        "cutoffscheme|nstlist|nstype|rlist|verletbuffer.*|fourier.*|pmeorder|ewaldrtol.*|optimizefft|coulombmodifier"
        "|rcoulombswitch|tableextension|constraintalgorithm|lincs.*|shake.*|commmode|nstcomm|commgrps|tcoupl|tcgrps"
        r"|nst[tp]couple|nhchainlength|taup|refcoordscaling|mts.*|pullconstrtol|pullpbcrefprevstepcom|pullcoord\d+dx"
        "|ensembletemperature.*"
    ),
    "The job minimises the energy, draws new velocities and equilibrates before it begins.": (
        "gen(vel|temp|seed)|ldseed|continuation|tinit|initstep|simulationpart|initlambda.*"
    ),
    "The job has its own rule for this part of the method.": (
        r"awh1(growthfactor|equilibratehistogram|histogramtolerance|targetmetricscalinglimit|dim\dcoverdiameter)"
    ),
    "It only shapes the path between the end states.": (
        "sc(function|power|rpower|sigma|coul|gapsys.*)|(fep|mass|bonded)lambdas"
    ),
    "It has no effect in this run.": (
        "emtol|emstep|niter|fcstep|nstcgsteep|nbfgscorr|rtpi|bdfric|epsilonrf|ljpmecombrule|userint.|userreal."
        "|wall(type|rlinpot|atomtype|density|ewaldzfac)|disre(weighting|mixed|fc|tau)|orire(fc|tau|fitgrp)"
        "|simulatedtemperingscaling|simtemp(low|high)|annealing(npoints|time|temp)|couple.*|scalpha|.*lambdas"
        r"|awh1(sharegroup|target(cutoff|betascaling)|dim\d(coordindex|forceconstant|period))|pullcylinderr"
        r"|pullngroups|pullcoord\d+(origin|vec|start|init|rate|k|kb|potentialprovider)|pullgroup\d+(name|weights|pbcatom)"
    ),
}
_USUAL_VALUES = {"pbc": "xyz", "epsilonr": "1", "ewaldgeometry": "3d"}  # those that a job has anyway
_SWITCHED_OFF = re.compile(r"((no|false|0|0\.0*)( |$))+", re.IGNORECASE)
_COMMON = (
    "awh-potential awh-seed awh-nstsample awh-nsamples-update awh-share-multisim awh-nbias awh1-ndim awh1-growth "
    "awh1-target awh1-error-init awh1-user-data awh1-dim1-start awh1-dim1-force-constant awh1-dim1-diffusion "
    "awh1-dim1-coord-index pull-coord1-geometry pull-coord1-dim pull-coord1-init pull-ncoords"
)


def sort_leftovers(mdp: Mdp) -> None:
    for key, option in mdp.options.items():
        if option.is_read or option.reason:
            continue
        reason = next((reason for reason, names in _NEEDLESS.items() if re.fullmatch(names, key)), None)
        if reason:
            mdp.skip(key, reason)
        elif key.startswith(("awh", "pull")):
            mdp.lose(key, _why_unread(option.name))
        elif _SWITCHED_OFF.fullmatch(option.value) or _USUAL_VALUES.get(key) == re.sub(
            r"\.0*$", "", plain(option.value)
        ):
            mdp.skip(key, "It is switched off, or as a job has it anyway.")
        else:
            mdp.lose(key, "A job has no such setting.")


def _why_unread(name: str) -> str:
    first = re.sub(r"\d+", "1", name.lower().replace("_", "-"))
    nearest = difflib.get_close_matches(first, _COMMON.split(), n=1, cutoff=0.9)
    if nearest and plain(nearest[0]) != plain(first):
        return f"There is no such option. Is {nearest[0]} meant?"
    return "It is not known, or lies beyond the counts that pull-ncoords, awh-nbias and awh1-ndim give."
