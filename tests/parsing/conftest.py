import functools
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent.parent


@pytest.fixture(scope="session")
def trained(lfg, tmp_path_factory):
    """A plugin's sample, and a model trained on it."""

    @functools.cache
    def trained(language, *options):
        (sample,) = ROOT.glob(f"plugins/{language}_*/*/sample.*")
        folder = tmp_path_factory.mktemp("model")
        lfg(language, "train", sample, "-o", folder, *options)
        return sample, folder

    return trained


@pytest.fixture(scope="session")
def encoder(tmp_path_factory):
    """A tiny one with random weights."""
    import torch
    from tokenizers import BertWordPieceTokenizer
    from transformers import BertConfig, BertModel, PreTrainedTokenizerFast

    folder = tmp_path_factory.mktemp("encoder")
    known = "[PAD] [UNK] [CLS] [SEP] [MASK] we rely on map ##s help us go -"
    pieces = BertWordPieceTokenizer({piece: at for at, piece in enumerate(known.split())})
    PreTrainedTokenizerFast(
        tokenizer_object=pieces._tokenizer, unk_token="[UNK]", mask_token="[MASK]"
    ).save_pretrained(folder)
    torch.set_num_threads(1)
    torch.manual_seed(0)
    sizes = {"num_hidden_layers": 1, "num_attention_heads": 2, "intermediate_size": 64}
    BertModel(BertConfig(vocab_size=2000, hidden_size=64, **sizes)).save_pretrained(folder)
    return str(folder)
